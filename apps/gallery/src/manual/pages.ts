import type {Element, Root} from 'hast'
import {elementsIn, textOf} from './tree'

export interface Page {
  slug: string
  title: string
  /** From the root of the repository. */
  path: string
  tree: Root
}

const trees = import.meta.glob<Root>(['../../../../docs/*.md', '../../../../{README,CONTRIBUTING}.md'], {
  import: 'default',
  eager: true,
})

/** What `import.meta.glob` calls a file, as a path from the root of the repository. */
export const pathOf = (key: string): string => key.replaceAll('../', '')

const found: Page[] = Object.entries(trees).map(([key, tree]) => {
  const path = pathOf(key)
  const slug = path.replace(/^docs\/|\.md$/g, '').toLowerCase()
  const [heading] = elementsIn(tree, 'h1')
  return {slug, path, tree, title: path === 'README.md' ? 'Overview' : heading ? textOf(heading) : slug}
})

export interface Chapter {
  title: string
  pages: Page[]
}

const readme = found.filter(({path}) => path === 'README.md')

function pagesLinkedFrom(table: Element): Page[] {
  const paths = elementsIn(table, 'a').map(({properties}) => String(properties.href).replace(/^\.\/|#.*/g, ''))
  return paths.flatMap((path) => found.filter((page) => page.path === path))
}

/** Each table of pages in the README is a chapter, named by the heading above it. */
function chaptersIn({tree}: Page): Chapter[] {
  const outline = elementsIn(tree, 'h2', 'h3', 'table')
  return outline.flatMap((element, place) => {
    const pages = element.tagName === 'table' ? pagesLinkedFrom(element) : []
    const heading = outline.slice(0, place).findLast(({tagName}) => tagName !== 'table')
    return heading && pages.length ? {title: textOf(heading), pages} : []
  })
}

const listed: Chapter[] = [{title: 'Manual', pages: readme}, ...readme.flatMap(chaptersIn)]
const unlisted = found.filter((page) => !listed.some((chapter) => chapter.pages.includes(page)))

/** A page that the README forgets can still be reached. */
export const chapters: Chapter[] = unlisted.length ? [...listed, {title: 'Other pages', pages: unlisted}] : listed

export const pages: Page[] = chapters.flatMap((chapter) => chapter.pages)

export const pageAt = (slug?: string): Page | undefined => (slug ? pages.find((page) => page.slug === slug) : pages[0])
