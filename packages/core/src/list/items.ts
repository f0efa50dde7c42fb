export interface ItemReaders<Item> {
  /** The text of an item. By default a string or number is its own label, and an object has a `label`. */
  itemToString(item: Item): string
  /** What makes two items the same one. By default its `id`, else its `value`, else the item itself. */
  itemToKey(item: Item): unknown
}

type AsKey<Value> = [NonNullable<Value>] extends [string | number] ? NonNullable<Value> : string | number

/** The type of an item's key, as the default `itemToKey` finds it. Where that finds none, a string or a number. */
export type ItemKey<Item> = (Item extends {id: infer Id}
  ? AsKey<Id>
  : Item extends {value: infer Value}
    ? AsKey<Value>
    : AsKey<Item>) &
  (string | number)

/** Forms and URLs hold the key 12 as "12", so keys that are given are compared in this form. */
export const keyAsText = (key: unknown): unknown => (typeof key === 'number' ? String(key) : key)

export const maxItems = 2_000_000

const isObject = (item: unknown): item is Record<string, unknown> => typeof item === 'object' && item !== null

export const defaultReaders: ItemReaders<unknown> = {
  itemToString: (item) => String((isObject(item) ? item.label : item) ?? ''),
  itemToKey: (item) => (isObject(item) ? (item.id ?? item.value ?? item) : item),
}

export function assertArray(value: unknown, option: string): asserts value is readonly unknown[] {
  if (!Array.isArray(value)) {
    const received = value === null ? 'null' : typeof value
    throw new TypeError(`Detent: \`${option}\` must be an array, not ${received}. Pass [] while there are none.`)
  }
  if (value.length > maxItems) {
    throw new RangeError(`Detent: \`${option}\` is over the limit of 2,000,000. Load pages with \`source: remote()\`.`)
  }
}

/** Whether two values are the same, or are arrays of the same values. */
export function same(a: unknown, b: unknown, keyOf: (item: never) => unknown = (item) => item): boolean {
  if (Object.is(a, b)) return true
  if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false
  // `keyOf` reads the items of the very arrays that its caller passes.
  return a.every((item, index) => Object.is(keyOf(item as never), keyOf(b[index] as never)))
}
