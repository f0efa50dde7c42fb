import type {FilterFunction, Matcher, Search, SearchIndex} from './filter'
import {type Catalogue, itemList} from './item-list'
import {type ItemReaders, same} from './items'
import type {ItemRow, RowList} from './rows'

/** One list of items, with what has been worked out about it. A copy may go its own way and leave the original be. */
export interface Shelf<Item> {
  readonly catalogue: Catalogue<Item>
  /** Every item, whatever the query. */
  readonly whole: RowList<Item>
  /** The language that the items are searched in. */
  locale?: string
  indexed?: {signature: string; index: SearchIndex}
  /** Two, because controlled text goes back to the last query and forward again for each key. */
  results: readonly Result<Item>[]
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

/** The known shelf if it still holds these items, and else a new one. */
export function shelfFor<Item>(
  known: Shelf<Item> | undefined,
  items: readonly Item[],
  readers: ItemReaders<Item>,
): Shelf<Item> {
  if (known && stillDescribes(known.catalogue, items, readers)) return known
  const catalogue = {items, length: items.length, labels: new Map(), readers}
  return {catalogue, whole: itemList(catalogue), results: []}
}

/** The index that searches the shelf's items. */
export function indexOn<Item>(shelf: Shelf<Item>, matcher: Matcher<Item>): SearchIndex {
  const {catalogue, whole, locale} = shelf
  const signature = matcher.signature + locale
  if (shelf.indexed?.signature === signature) return shelf.indexed.index
  const index = matcher.createIndex(catalogue.items, (item) => catalogue.readers.itemToString(item), locale)
  index.revise?.(matcher, catalogue.readers.itemToString)
  shelf.indexed = {signature, index}
  // Known labels at both ends let a change of labels be noticed before any row has been drawn.
  whole.rowAt(0)
  whole.rowAt(whole.rowCount - 1)
  return index
}

/** The items that match a query. It is the same list for as long as they are the same. */
export function matchesOn<Item>(
  shelf: Shelf<Item>,
  searcher: SearchIndex | FilterFunction<Item>,
  query: string,
  digest?: (search: Search) => void,
): RowList<Item> {
  const {catalogue, results} = shelf
  const known = results.find((each) => each.query === query)
  let result = known
  if (result?.searcher !== searcher || result.search.isStale?.()) {
    const isFunction = typeof searcher === 'function'
    const search = isFunction ? searchWith(searcher, catalogue.items, query) : searcher.search(query, digest)
    const findsSame = known && isFunction && same(known.search.found, search.found)
    result = findsSame ? {...known, searcher} : {query, searcher, search, rows: new Map()}
    shelf.results = [result, ...results.filter((each) => each !== known).slice(0, 1)]
  }
  if (result.list?.itemCount !== result.search.found.length)
    result.list = itemList(catalogue, result.search, result.rows)
  return result.list
}
