import type {ItemReaders} from './items'

/**
 * Items in order, with a membership test by key in constant time. A set never changes. It may also hold keys whose
 * items have not arrived, which `items` and `size` leave out.
 */
export interface ItemSet<Item> {
  readonly size: number
  /** The number of items, and of keys that await theirs. */
  readonly keyCount: number
  /** The very array that the set was made of. It goes out to callers, who may keep it in state of a mutable type. */
  items(): Item[]
  /** Every key in order, whether or not its item has arrived. */
  keys(): unknown[]
  awaitedKeys(): unknown[]
  map<Value>(ofItem: (item: Item) => Value, ofAwaitedKey: (key: unknown) => Value): Value[]
  has(item: Item): boolean
  /** Appends those that are new, until the set holds `limit`. */
  with(items: Iterable<Item>, limit?: number): ItemSet<Item>
  without(items: readonly Item[]): ItemSet<Item>
  toJSON(): unknown
}

/** Holds the place of an item that is known only by its key. */
export class Awaited {
  readonly key: unknown
  constructor(key: unknown) {
    this.key = key
  }
}

export type Entry<Item> = Item | Awaited

export const awaitsItems = ({keyCount, size}: {keyCount: number; size: number}): boolean => keyCount > size

const labelsInJson = 5

export const itemSet = <Item>(items: readonly Item[], readers: ItemReaders<Item>): ItemSet<Item> =>
  setOf(items, items, readers)

/** A set that may hold awaited keys. */
export function entrySet<Item>(entries: readonly Entry<Item>[], readers: ItemReaders<Item>): ItemSet<Item> {
  const items = entries.filter((entry): entry is Item => !(entry instanceof Awaited))
  return setOf(entries, items, readers)
}

function setOf<Item>(
  entries: readonly Entry<Item>[],
  items: readonly Item[],
  readers: ItemReaders<Item>,
  keySet?: Set<unknown>,
): ItemSet<Item> {
  const {itemToKey, itemToString} = readers
  const keyOf = (entry: Entry<Item>): unknown => (entry instanceof Awaited ? entry.key : itemToKey(entry))
  let keys: unknown[] | undefined
  const set: ItemSet<Item> = {
    size: items.length,
    keyCount: entries.length,
    items: () => items as Item[],
    keys: () => (keys ??= entries.map(keyOf)),
    awaitedKeys: () => entries.filter((entry) => entry instanceof Awaited).map(keyOf),
    map: (ofItem, ofAwaitedKey) =>
      entries.map((entry) => (entry instanceof Awaited ? ofAwaitedKey(entry.key) : ofItem(entry))),
    has(item) {
      if (!entries.length) return false
      keySet ??= new Set(set.keys())
      return keySet.has(itemToKey(item))
    },
    with(candidates, limit = Infinity) {
      const grown = [...entries]
      const seen = new Set(set.keys())
      for (const item of candidates) {
        if (grown.length >= limit) break
        const {size} = seen
        if (seen.add(itemToKey(item)).size > size) grown.push(item)
      }
      if (grown.length === entries.length) return set
      // Without awaited keys, every entry is an item.
      return awaitsItems(set) ? entrySet(grown, readers) : setOf(grown, grown as Item[], readers, seen)
    },
    without(unwanted) {
      const gone = new Set(unwanted.map(keyOf))
      const kept = entries.filter((entry) => !gone.has(keyOf(entry)))
      return kept.length < entries.length ? entrySet(kept, readers) : set
    },
    toJSON: () => ({size: items.length, first: items.slice(0, labelsInJson).map((item) => itemToString(item))}),
  }
  return set
}
