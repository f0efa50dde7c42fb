import type {FilterFunction, Matcher, Search, SearchIndex} from '../list/filter'
import {type Catalogue, itemList} from '../list/item-list'
import {type ItemReaders, same} from '../list/items'
import type {ItemRow, RowList} from '../list/rows'
import {queryToSend} from './context'
import type {ListInputs, RowFeature} from './feature'

/** Derives one widget's list from its inputs, and hands back the same list for as long as they mean the same. */
export interface ListBuilder<Item> {
  build(inputs: ListInputs<Item>): RowList<Item>
  /** Every item of the list that was built last, whatever the query. */
  whole(): RowList<Item>
  /** The index that searches those items. */
  searchIndex(matcher: Matcher<Item>): SearchIndex
}

interface Result<Item> {
  query: string
  /** A matcher's index, or the filter function. */
  searcher: unknown
  search: Search
  rows: Map<number, ItemRow<Item>>
  list?: RowList<Item>
}

function searchWith<Item>(filter: FilterFunction<Item>, items: readonly Item[], query: string): Search {
  const found: number[] = []
  items.forEach((item, index) => {
    if (filter(item, query)) found.push(index)
  })
  return {found, done: true, advance() {}, rangesIn: () => []}
}

/**
 * An `itemToString` written inline is new on every render. It counts as changed only when the label of a row does. The
 * labels that only a search has read are left to its index.
 */
function stillDescribes<Item>(catalogue: Catalogue<Item>, items: readonly Item[], readers: ItemReaders<Item>): boolean {
  if (catalogue.length !== items.length || !same(catalogue.items, items)) return false
  if (catalogue.readers.itemToString === readers.itemToString) return true
  // The labels were read from these very items.
  return [...catalogue.labels].every(([index, label]) => readers.itemToString(items[index] as Item) === label)
}

function digestBy<Item>(
  features: RowFeature[],
  catalogue: Catalogue<Item>,
  inputs: ListInputs<Item>,
): ((search: Search) => void) | undefined {
  if (!features.length) return
  return (search) => {
    for (const feature of features) feature.digest(itemList(catalogue, search), inputs)
  }
}

export function createListBuilder<Item>(): ListBuilder<Item> {
  let catalogue: Catalogue<Item>
  let whole: RowList<Item>
  let locale: string | undefined
  let indexed: {signature: string; index: SearchIndex} | undefined
  // Two, because controlled text goes back to the last query and forward again for each key.
  let results: Result<Item>[] = []

  function takeItems(items: readonly Item[], readers: ItemReaders<Item>): void {
    if (!catalogue || !stillDescribes(catalogue, items, readers)) {
      catalogue = {items, length: items.length, labels: new Map(), readers}
      whole = itemList(catalogue)
      indexed = undefined
      results = []
    }
    catalogue.readers = readers
  }

  function searchIndex(matcher: Matcher<Item>): SearchIndex {
    const signature = matcher.signature + locale
    if (indexed?.signature !== signature) {
      const searched = catalogue
      const index = matcher.createIndex(searched.items, (item) => searched.readers.itemToString(item), locale)
      indexed = {signature, index}
      // Known labels at both ends let a change of labels be noticed before any row has been drawn.
      whole.rowAt(0)
      whole.rowAt(whole.rowCount - 1)
    }
    indexed.index.revise?.(matcher, catalogue.readers.itemToString)
    return indexed.index
  }

  function filtered(
    filter: Matcher<Item> | FilterFunction<Item>,
    query: string,
    digest?: (search: Search) => void,
  ): RowList<Item> {
    const searcher = typeof filter === 'function' ? filter : searchIndex(filter)
    let result = results.find((known) => known.query === query)
    if (result?.searcher !== searcher || result.search.isStale?.()) {
      const search =
        typeof searcher === 'function' ? searchWith(searcher, catalogue.items, query) : searcher.search(query, digest)
      if (result && typeof searcher === 'function' && same(result.search.found, search.found)) {
        result.searcher = searcher
      } else {
        result = {query, searcher, search, rows: new Map()}
        results = [result, ...results.slice(0, 1)]
      }
    }
    if (result.list?.itemCount !== result.search.found.length) {
      result.list = itemList(catalogue, result.search, result.rows)
    }
    return result.list
  }

  return {
    build(inputs) {
      const options = inputs.options()
      const {filter, source, groups, create} = options
      locale = options.locale
      takeItems((source && inputs.remote?.items()) || options.items, options)
      // Told now, the index can check its labels before the next key.
      if (indexed && typeof filter === 'object' && filter) searchIndex(filter)
      const query = queryToSend(inputs.query)
      const features = [groups, create].filter((feature) => !!feature)
      // A server's answer is never filtered again: it may have corrected the query.
      const matches =
        filter && !source && query ? filtered(filter, query, digestBy(features, catalogue, inputs)) : whole
      return features.reduce((list, feature) => feature.arrange(list, inputs, matches), matches)
    },
    whole: () => whole,
    searchIndex,
  }
}
