import type {ItemReaders} from '../../list/items'
import type {ItemRow, Row, RowList} from '../../list/rows'
import {itemOnOffer, type Offer} from './offer'
import {ancestorsOf, type Outline} from './outline'

/** A list that knows its tree. That is behind a function, as whatever holds items in a snapshot has to be. */
interface TreeList extends RowList<unknown> {
  offer(): Offer
}

/** The tree behind a list, unless a later feature has put a list of its own in its place. */
export const offerIn = (list: RowList<unknown> & Partial<TreeList>): Offer | undefined => list.offer?.()

/** The indices of the items that lie in no closed branch. */
function indicesShown(outline: Outline, isOpen: (index: number) => boolean): Int32Array {
  const shown = new Int32Array(outline.size)
  let count = 0
  for (let index = 0; index < outline.size; ) {
    shown[count++] = index
    index = outline.isBranch(index) && !isOpen(index) ? outline.endOf(index) : index + 1
  }
  return shown.subarray(0, count)
}

/** The place of a value among ascending ones, or -1. */
function placeAmong(values: Int32Array, value: number): number {
  let [low, high] = [0, values.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((values[middle] ?? 0) < value) low = middle + 1
    else high = middle
  }
  return values[low] === value ? low : -1
}

/** One row for each item on offer that lies in no closed branch. The others keep their indices, and have no rows. */
export function treeList(
  offer: Offer,
  matches: RowList<unknown>,
  isOpen: (index: number) => boolean,
  {itemToKey, itemToString}: ItemReaders<unknown>,
): TreeList {
  const {forest, outline} = offer
  const shown = indicesShown(outline, isOpen)
  const rows = new Map<number, Row<unknown>>()
  const itemAt = (index: number): unknown => itemOnOffer(offer, index)
  const indexAt = (position: number): number => shown[position] ?? -1
  const positionOf = (index: number): number => placeAmong(shown, index)

  /** One item may be in several branches, so a row's key is the whole way to it. */
  function keyOf(index: number): string {
    const keys = [index, ...ancestorsOf(outline, index)].map((each) => {
      const key = itemToKey(itemAt(each))
      return typeof key === 'object' ? `#${forest.outline.orderOf(outline.sourceOf(each))}` : String(key)
    })
    return keys.join('\n')
  }

  function makeRow(position: number): ItemRow<unknown> {
    const index = indexAt(position)
    const item = itemAt(index)
    const match = matches.rowAt(offer.matchOf(index))
    return {
      kind: 'item',
      key: keyOf(index),
      label: match?.label ?? itemToString(item),
      position,
      item,
      index,
      sourceIndex: outline.sourceOf(index),
      matches: match?.kind === 'item' ? match.matches : [],
      level: outline.levelOf(index),
      expanded: outline.isBranch(index) ? indexAt(position + 1) === index + 1 : undefined,
    }
  }

  function indexOf(item: unknown, likelyIndex = -1): number {
    const key = itemToKey(item)
    const isIt = (index: number): boolean =>
      index >= 0 && index < outline.size && Object.is(itemToKey(itemAt(index)), key)
    if (isIt(likelyIndex)) return likelyIndex
    // The native search by identity is many times faster than reading every key.
    const byIdentity = offer.indexOfSource(forest.items.indexOf(item))
    if (byIdentity >= 0) return byIdentity
    for (let index = 0; index < outline.size; index++) if (isIt(index)) return index
    return -1
  }

  return {
    rowCount: shown.length,
    itemCount: outline.size,
    topCount: outline.childCountOf(-1),
    rowAt(position) {
      if (!rows.has(position) && indexAt(position) >= 0) rows.set(position, makeRow(position))
      return rows.get(position)
    },
    itemAt,
    indexAt,
    positionOf,
    indexOf,
    follow(row) {
      const index = row.kind === 'item' ? indexOf(row.item, offer.indexOfSource(row.sourceIndex)) : -1
      // A branch that has closed over the item stands for it.
      return [index, ...ancestorsOf(outline, index)].map(positionOf).find((position) => position >= 0) ?? -1
    },
    placeOf(row) {
      if (row.kind !== 'item') return
      const parent = outline.parentOf(row.index)
      return {index: outline.orderOf(row.index), among: parent < 0 ? undefined : outline.childCountOf(parent)}
    },
    search: matches.search,
    offer: () => offer,
  }
}
