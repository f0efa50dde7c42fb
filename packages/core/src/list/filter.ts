/** `[start, end]` offsets in a label, in UTF-16 code units, with `end` exclusive. */
export type MatchRange = readonly [start: number, end: number]

/** The items that match one query. On a long list the answer arrives in slices. */
export interface Search {
  /** Indices into the searched items, best first. While the search runs this only grows at its end. */
  readonly found: ArrayLike<number>
  readonly done: boolean
  /** Searches on for about this many milliseconds; `Infinity` finishes. */
  advance(milliseconds: number): void
  /** What to embolden in the label of an item that was found. */
  rangesIn(label: string): MatchRange[]
  /** Whether a label has been found to have changed since, so that the query has to be searched for again. */
  isStale?(): boolean
}

/** The labels of one list of items, ready to be searched. It lives for as long as the items stay the same. */
export interface SearchIndex {
  /** Prepares for about this many milliseconds, and says whether work is left. Searching never requires it. */
  prepare(milliseconds: number): boolean
  /**
   * Starts a search with its first slice done: enough for the first rows, and all of it on a short list. It may call
   * `digest` as it goes, so that what is done with each match is sliced along with finding it.
   */
  search(query: string, digest?: (search: Search) => void): Search
  /** Is told of the latest options. Their functions may be new ones, which give other text for the same items. */
  revise?(matcher: Matcher<never>, itemToString: unknown): void
  /** Is called when `prepare` has work again. */
  onRevised?: () => void
}

export type FilterFunction<Item> = (item: Item, query: string) => boolean

/** What `matchText()` returns. */
export interface Matcher<Item> {
  /** Two matchers with one signature match alike, so one written inline keeps its index between renders. */
  readonly signature: string
  /** Must not read the items: that is the work of `prepare` and `search`. `locale` is the widget's language. */
  createIndex<Of extends Item>(items: readonly Of[], labelOf: (item: Of) => string, locale?: string): SearchIndex
}
