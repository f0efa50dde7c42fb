import type {Matcher, Search} from '@detent/core'
import type {RecordedStep} from './format'

/**
 * A long list is searched in slices, and how far each one gets depends on the machine. This matcher shows just as
 * much of each search as the recorded one had found by the same step.
 */
export function paced(matcher: Matcher<unknown>, progress: () => RecordedStep['search']): Matcher<unknown> {
  function pacedSearch(search: Search, query: string): Search {
    search.advance(Infinity)
    const all = Array.from(search.found)
    let shown = all
    // The chart searches for the text without the space around it.
    const limit = (): number | undefined => (progress()?.query.trim() === query ? progress()?.found : undefined)
    return {
      get found() {
        const count = Math.min(limit() ?? Infinity, all.length)
        if (shown.length !== count) shown = all.slice(0, count)
        return shown
      },
      get done() {
        return limit() === undefined
      },
      advance() {},
      rangesIn: (label) => search.rangesIn(label),
    }
  }

  return {
    signature: matcher.signature,
    createIndex(...inputs) {
      const index = matcher.createIndex(...inputs)
      return {prepare: () => false, search: (query) => pacedSearch(index.search(query), query)}
    },
  }
}
