import type {Matcher, Search} from '@detent/core'
import type {AnySnapshot} from './charts'
import type {RecordedStep} from './format'

export type Progress = Pick<RecordedStep, 'search' | 'otherSearches'>

function unfinishedIn({context: {list, query = ''}}: AnySnapshot): Progress['search'] {
  const search = list?.search()
  return search?.done === false ? {query, found: search.found.length} : undefined
}

/** How far the searches have come in the snapshot that a step led to, and in those that it passed on its way. */
export function progressOf(snapshot: AnySnapshot, passed: AnySnapshot[]): Progress {
  const search = unfinishedIn(snapshot)
  const latestByQuery = new Map(passed.map((each) => [each.context.query?.trim(), unfinishedIn(each)]))
  latestByQuery.delete(snapshot.context.query?.trim())
  const others = [...latestByQuery.values()].filter((other) => !!other)
  return {search, otherSearches: others.length ? others : undefined}
}

/**
 * A long list is searched in slices, and how far each one gets depends on the machine. This matcher shows just as
 * much of each search as the recorded one had found by the same step.
 */
export function paced(matcher: Matcher<unknown>, progress: () => Progress): Matcher<unknown> {
  function pacedSearch(search: Search, query: string): Search {
    search.advance(Infinity)
    const all = Array.from(search.found)
    let shown: ArrayLike<number> = all
    // The chart searches for the text without the space around it.
    const limit = (): number | undefined =>
      [progress().search, ...(progress().otherSearches ?? [])].find((each) => each?.query.trim() === query)?.found
    return {
      get found() {
        const count = Math.min(limit() ?? Infinity, all.length)
        // New items start the same query again. The list before them still reads its rows, past the new length.
        if (shown.length !== count) shown = Object.create(all, {length: {value: count}})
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
