import {pages, type SitePage} from '../data/pages'

export interface Results {
  summary: string
  found: SitePage[]
}

/** Stands in for the page that the form would be sent to. It reads summaries too. */
export function searchSite(form: HTMLFormElement): Results {
  const query = String(new FormData(form).get('query')).trim()
  if (!query) return {summary: 'Type something to search for.', found: []}
  const found = pages.filter(({label, summary}) =>
    `${label} ${summary}`.toLowerCase().includes(query.toLowerCase()),
  )
  const count = found.length === 1 ? '1 page mentions' : `${found.length} pages mention`
  return {summary: `${count} “${query}”.`, found}
}
