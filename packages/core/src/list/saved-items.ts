import {Awaited, entrySet, type ItemSet} from './item-set'
import {type ItemReaders, same} from './items'

/** An item as JSON: by its index in the items that the widget is given, or else whole, or by key if it is awaited. */
export type SavedItem = {index: number} | {item: unknown} | {key: unknown}

export function saveItems(set: ItemSet<unknown>, among: readonly unknown[]): SavedItem[] {
  const indices = new Map(set.items().map((item) => [item, -1]))
  if (set.size) among.forEach((item, index) => void (indices.has(item) && indices.set(item, index)))
  function saved(item: unknown): SavedItem {
    const index = indices.get(item) ?? -1
    return index < 0 ? {item} : {index}
  }
  return set.map(saved, (key) => ({key}))
}

export function restoreItems(
  saved: SavedItem[],
  among: readonly unknown[],
  readers: ItemReaders<unknown>,
): ItemSet<unknown> {
  const entries = saved.map((each) => {
    if ('key' in each) return new Awaited(each.key)
    if ('item' in each) return each.item
    if (!(each.index in among)) throw new RangeError(`there is no item ${each.index}`)
    return among[each.index]
  })
  return entrySet(entries, readers)
}

/** A program may persist after every event, and this takes a pass over the items. */
const known = /* @__PURE__ */ new WeakMap<object, {inputs: unknown[]; checksum: number}>()

/** What has to be the same for indices into these items to mean the same. The checksum only notices accidents. */
export function conditionsOfItems<Item>(
  items: readonly Item[],
  {itemToKey, itemToString}: ItemReaders<Item>,
): Record<string, number> {
  const inputs = [items.length, itemToKey, itemToString]
  let entry = known.get(items)
  if (!entry || !same(entry.inputs, inputs)) {
    let checksum = 0
    for (const item of items) {
      const key = itemToKey(item)
      // Labels may be translated, so they count only where there is no key to go by.
      const text = `${typeof key === 'object' ? itemToString(item) : String(key)}\n`
      for (let at = 0; at < text.length; at++) checksum = (checksum * 31 + text.charCodeAt(at)) >>> 0
    }
    entry = {inputs, checksum}
    known.set(items, entry)
  }
  return {'number of items': items.length, 'checksum of the items': entry.checksum}
}
