import type {ItemReaders} from './items'

/** Items in order, with a membership test by key in constant time. A set never changes. */
export interface ItemSet<Item> {
  readonly size: number
  /** The very array that the set was made of. It goes out to callers, who may keep it in state of a mutable type. */
  items(): Item[]
  has(item: Item): boolean
  /** Appends those that are new, until the set holds `limit`. */
  with(items: Iterable<Item>, limit?: number): ItemSet<Item>
  without(items: readonly Item[]): ItemSet<Item>
  toJSON(): unknown
}

const labelsInJson = 5

export function itemSet<Item>(items: readonly Item[], readers: ItemReaders<Item>): ItemSet<Item> {
  const {itemToKey, itemToString} = readers
  const keysOf = (some: readonly Item[]): Set<unknown> => new Set(some.map((item) => itemToKey(item)))
  let keys: Set<unknown> | undefined
  const set: ItemSet<Item> = {
    size: items.length,
    items: () => items as Item[],
    has(item) {
      if (!items.length) return false
      keys ??= keysOf(items)
      return keys.has(itemToKey(item))
    },
    with(candidates, limit = Infinity) {
      const grown = [...items]
      const seen = keysOf(items)
      for (const item of candidates) {
        if (grown.length >= limit) break
        const key = itemToKey(item)
        if (!seen.has(key)) grown.push(item)
        seen.add(key)
      }
      return grown.length > items.length ? itemSet(grown, readers) : set
    },
    without(unwanted) {
      const gone = keysOf(unwanted)
      const kept = items.filter((item) => !gone.has(itemToKey(item)))
      return kept.length < items.length ? itemSet(kept, readers) : set
    },
    toJSON: () => ({size: items.length, first: items.slice(0, labelsInJson).map((item) => itemToString(item))}),
  }
  return set
}
