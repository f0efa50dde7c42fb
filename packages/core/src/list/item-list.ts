import type {MatchRange, Search} from './filter'
import type {ItemReaders} from './items'
import type {ItemRow, RowList} from './rows'

/** The items that were passed in, and the labels that have been shown for them. */
export interface Catalogue<Item> {
  readonly items: readonly Item[]
  readonly length: number
  readonly labels: Map<number, string>
  readers: ItemReaders<Item>
}

const noMatches: readonly MatchRange[] = []

/** Most menus never ask. A getter makes a row several times slower to create, so only the rows of a search have one. */
function findMatchesOnDemand<Item>(row: ItemRow<Item>, search: Search): void {
  let matches: readonly MatchRange[] | undefined
  Object.defineProperty(row, 'matches', {get: () => (matches ??= search.rangesIn(row.label))})
}

/** The plain list: one row for each item of the catalogue, or for each that the search has found so far. */
export function itemList<Item>(
  catalogue: Catalogue<Item>,
  search?: Search,
  rows = new Map<number, ItemRow<Item>>(),
): RowList<Item> {
  const {items, labels} = catalogue
  const count = (search?.found ?? items).length
  const within = (index: number): number => (index >= 0 && index < count ? index : -1)
  // Callers keep indices within the list, so neither look-up comes back empty.
  const sourceIndexAt = (index: number): number => (search ? (search.found[index] as number) : index)
  const itemAt = (index: number): Item => items[sourceIndexAt(index)] as Item

  function makeRow(index: number): ItemRow<Item> {
    const sourceIndex = sourceIndexAt(index)
    const item = itemAt(index)
    const label = catalogue.readers.itemToString(item)
    const itemKey = catalogue.readers.itemToKey(item)
    const key = typeof itemKey === 'string' || typeof itemKey === 'number' ? itemKey : `#${sourceIndex}`
    const row: ItemRow<Item> = {kind: 'item', key, label, position: index, item, index, sourceIndex, matches: noMatches}
    if (search) findMatchesOnDemand(row, search)
    labels.set(sourceIndex, label)
    rows.set(index, row)
    return row
  }

  function indexOf(item: Item, ...likelyIndices: number[]): number {
    const {itemToKey} = catalogue.readers
    const key = itemToKey(item)
    const isIt = (index: number): boolean => within(index) >= 0 && Object.is(itemToKey(itemAt(index)), key)
    // The native search by identity is many times faster than reading every key.
    const likely = likelyIndices.find(isIt) ?? (search ? -1 : items.indexOf(item))
    if (likely >= 0) return likely
    for (let index = 0; index < count; index++) if (isIt(index)) return index
    return -1
  }

  return {
    rowCount: count,
    itemCount: count,
    rowAt: (position) => (within(position) < 0 ? undefined : (rows.get(position) ?? makeRow(position))),
    itemAt,
    indexAt: within,
    positionOf: within,
    indexOf,
    follow: (row) => (row.kind === 'item' ? indexOf(row.item, row.index, row.sourceIndex) : -1),
    search: () => search,
  }
}
