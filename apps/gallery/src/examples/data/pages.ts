import {exampleAddress} from '../../shell/route'
import {sections} from '../catalogue'

/** One of the gallery's own pages. */
export interface SitePage {
  id: string
  label: string
  section: string
  summary: string
  href: string
}

export const pages: SitePage[] = sections.flatMap(({title: section, examples}) =>
  examples.map(({slug, title, summary}) => ({id: slug, label: title, section, summary, href: exampleAddress(slug)})),
)
