import type {ItemReaders} from '../../list/items'
import type {ItemRow, Row, RowList} from '../../list/rows'
import {itemOnOffer, type Offer} from './offer'
import {ancestorsOf} from './outline'
import {shownIn} from './shown'

/** A list that knows its tree. That is behind a function, as whatever holds items in a snapshot has to be. */
interface TreeList extends RowList<unknown> {
  offer(): Offer
}

/** The tree behind a list, unless a later feature has put a list of its own in its place. */
export const offerIn = (list: RowList<unknown> & Partial<TreeList>): Offer | undefined => list.offer?.()

/** One row for each item on offer that lies in no closed branch. The others keep their indices, and have no rows. */
export function treeList(
  offer: Offer,
  matches: RowList<unknown>,
  isOpen: (source: number) => boolean,
  {itemToKey, itemToString}: ItemReaders<unknown>,
): TreeList {
  const {forest, outline} = offer
  const {count, indexAt, positionOf} = shownIn(offer, isOpen)
  const rows = new Map<number, Row<unknown>>()
  const itemAt = (index: number): unknown => itemOnOffer(offer, index)

  function keyOf(source: number): string {
    const key = itemToKey(forest.items[source])
    return typeof key === 'object' ? `#${forest.outline.orderOf(source)}` : String(key)
  }

  function makeRow(position: number): ItemRow<unknown> {
    const index = indexAt(position)
    const [item, sourceIndex] = [itemAt(index), outline.sourceOf(index)]
    const path = [sourceIndex, ...ancestorsOf(forest.outline, sourceIndex)]
    const match = matches.rowAt(offer.matchOf(sourceIndex))
    const row: ItemRow<unknown> = {
      kind: 'item',
      // One item may be in several branches, so a row's key is the whole way to it.
      key: path.map(keyOf).join('\n'),
      label: match?.label ?? itemToString(item),
      position,
      item,
      index,
      sourceIndex,
      matches: [],
      level: path.length,
      expanded: outline.isBranch(index) ? indexAt(position + 1) === index + 1 : undefined,
    }
    // Finding them is costly, and most menus never ask.
    return match?.kind === 'item' ? Object.defineProperty(row, 'matches', {get: () => match.matches}) : row
  }

  function indexOf(item: unknown, likelyIndex = -1): number {
    const key = itemToKey(item)
    const isIt = (index: number): boolean =>
      index >= 0 && index < outline.size && Object.is(itemToKey(itemAt(index)), key)
    if (isIt(likelyIndex)) return likelyIndex
    // The native search by identity is many times faster than reading every key.
    const byIdentity = outline.indexOfSource(forest.items.indexOf(item))
    if (byIdentity >= 0) return byIdentity
    for (let index = 0; index < outline.size; index++) if (isIt(index)) return index
    return -1
  }

  return {
    rowCount: count,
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
      const index = row.kind === 'item' ? indexOf(row.item, outline.indexOfSource(row.sourceIndex)) : -1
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
