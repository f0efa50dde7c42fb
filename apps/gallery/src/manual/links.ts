import {exampleAt} from '../examples/catalogue'
import {exampleAddress, manualAddress} from '../shell/route'
import {type Page, pages, pathOf} from './pages'

const pictures = import.meta.glob<string>('../../../../docs/**/*.{png,svg,jpg,gif,webp}', {
  query: '?url',
  import: 'default',
  eager: true,
})

/**
 * Where a link or an image of a page leads in the gallery. Pages are written for the repository, so a file that the
 * gallery does not hold has no address.
 */
export function addressOf(reference: string, from: Page): string | undefined {
  const {protocol, pathname, hash} = new URL(reference, `file:///${from.path}`)
  if (protocol !== 'file:') return reference
  const path = pathname.slice(1)
  const page = pages.find((each) => each.path === path)
  if (page) return manualAddress(page.slug, hash.slice(1))
  const example = exampleAt(/^apps\/gallery\/src\/examples\/([^/]+)/.exec(path)?.[1])
  if (example) return exampleAddress(example.slug)
  return Object.entries(pictures).find(([key]) => pathOf(key) === path)?.[1]
}
