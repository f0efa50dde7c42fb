import type {ReactElement} from 'react'
import {exampleAt, sections} from '../examples/catalogue'
import {exampleAddress, manualAddress} from '../shell/route'
import {Ticked} from '../shell/ticked'
import {usePage} from '../shell/use-page'
import {Workbench} from '../workbench/workbench'

const featured = exampleAt('combobox')

export function FrontPage(): ReactElement {
  usePage('Detent: pickers on statecharts')
  return (
    <main className="front" tabIndex={-1}>
      <header className="hero">
        <h1>
          Pickers that <em>click into place</em>
        </h1>
        <p>
          A headless select, combobox, listbox and tag group for React, Preact, Vue, Svelte and plain HTML. The
          behaviour is one statechart; the markup is yours. Type below and watch the chart move, or{' '}
          <a href={exampleAddress('form')}>try a whole form</a>.
        </p>
      </header>
      {featured && <Workbench example={featured} />}
      <p className="starts">
        Start with <a href={manualAddress('start-react')}>React</a>, <a href={manualAddress('start-preact')}>Preact</a>,{' '}
        <a href={manualAddress('start-vue')}>Vue</a>, <a href={manualAddress('start-svelte')}>Svelte</a> or{' '}
        <a href={manualAddress('start-html')}>plain HTML</a>, or{' '}
        <a href={manualAddress('from-downshift')}>move from Downshift</a>.
      </p>
      {sections.map(({title, examples}) => (
        <section key={title} className="shelf">
          <h2>{title}</h2>
          <ul>
            {examples.map(({slug, title, summary}) => (
              <li key={slug}>
                <a href={exampleAddress(slug)}>{title}</a>
                <p>
                  <Ticked text={summary} as="code" />
                </p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </main>
  )
}
