import type {Root} from 'hast'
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

const readme = found.find(({path}) => path === 'README.md')

/** The README's table of pages gives the order. */
const listed = (readme ? elementsIn(readme.tree, 'table') : [])
  .flatMap((table) => elementsIn(table, 'a'))
  .map(({properties}) => String(properties.href).replace(/^\.\/|#.*/g, ''))

function placeOf(page: Page): number {
  if (page === readme) return -1
  return listed.includes(page.path) ? listed.indexOf(page.path) : listed.length + Number(!page.path.startsWith('docs/'))
}

export const pages: Page[] = found.toSorted((a, b) => placeOf(a) - placeOf(b))

export const pageAt = (slug?: string): Page | undefined => (slug ? pages.find((page) => page.slug === slug) : pages[0])
