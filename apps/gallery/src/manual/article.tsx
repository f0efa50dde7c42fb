import type {Element} from 'hast'
import {type Components, toJsxRuntime} from 'hast-util-to-jsx-runtime'
import {type ComponentProps, type ReactElement, useMemo} from 'react'
import {Fragment, jsx, jsxs} from 'react/jsx-runtime'
import {Code} from '../shell/code'
import {manualAddress} from '../shell/route'
import {Scroller} from '../shell/scroller'
import {Diagram} from './diagram'
import {addressOf} from './links'
import type {Page} from './pages'
import {elementsIn, textOf} from './tree'

function Fence({node}: {node?: Element}): ReactElement {
  const [code] = node ? elementsIn(node, 'code') : []
  const language = /language-(\w+)/.exec(String(code?.properties.className))?.[1] ?? 'text'
  const text = node ? textOf(node) : ''
  return language === 'mermaid' ? <Diagram text={text} /> : <Code text={text} language={language} />
}

function componentsFor(page: Page): Partial<Components> {
  return {
    pre: Fence,
    table: ({children}: ComponentProps<'table'>) => (
      <Scroller>
        <table>{children}</table>
      </Scroller>
    ),
    // The corner of a table heads nothing.
    th: ({children, style}: ComponentProps<'th'>) => (children ? <th style={style}>{children}</th> : <td />),
    img: ({src = '', alt}: ComponentProps<'img'>) => <img src={addressOf(src, page)} alt={alt} />,
    a({href, id, children}: ComponentProps<'a'>) {
      const address = href && addressOf(href, page)
      return address ? (
        <a href={address} id={id}>
          {children}
        </a>
      ) : (
        <span id={id} title={href && `${href}, in the repository`}>
          {children}
        </span>
      )
    },
  }
}

/** One page of the manual, and its headings beside it. */
export function Article({page}: {page: Page}): ReactElement {
  const content = useMemo(
    () => toJsxRuntime(page.tree, {Fragment, jsx, jsxs, components: componentsFor(page), passNode: true}),
    [page],
  )
  const headings = elementsIn(page.tree, 'h2')
  return (
    <div className="reading">
      <article className="prose">{content}</article>
      {headings.length > 1 && (
        <nav className="outline" aria-label="On this page">
          <p>On this page</p>
          {headings.map((heading) => (
            <a key={heading.properties.id} href={manualAddress(page.slug, String(heading.properties.id))}>
              {textOf(heading)}
            </a>
          ))}
        </nav>
      )}
    </div>
  )
}
