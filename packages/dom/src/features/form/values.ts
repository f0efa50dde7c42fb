import type {ItemReaders, ItemSet} from '@detent/core'

const hasNullId = (fields: {id?: unknown; value?: unknown}): boolean =>
  ('id' in fields || 'value' in fields) && (fields.id ?? fields.value) == null

/** What a form is sent for an item: its key, or its label where the key is an object. */
export function fieldValueOf<Item>(item: Item, {itemToKey, itemToString}: ItemReaders<Item>): string {
  const key = itemToKey(item)
  if (typeof key !== 'object' || !key) return String(key ?? '')
  // An item whose `id` or `value` is null stands for no value. It is its own key, or a proxy of that key.
  return hasNullId(Object(item)) && hasNullId(key) ? '' : itemToString(item)
}

/** What a form is sent for a selection. Custom text stands beside the tags, or in place of the one item. */
export function valuesOf<Item>(
  selection: Pick<ItemSet<Item>, 'map'>,
  customText: string | undefined,
  options: ItemReaders<Item> & {multiple?: boolean},
): string[] {
  const values = selection.map((item) => fieldValueOf(item, options), String)
  if (options.multiple) return customText === undefined ? values : [...values, customText]
  return [customText ?? values[0] ?? '']
}
