import {fold} from '../fold'
import type {ItemReaders} from '../items'
import type {RowList} from '../rows'

type Naming<Item> = ItemReaders<Item> & {locale?: string}

/** An item's folded label, unless it is too long to be a text of this length. Folding is the costly part. */
function nameOf<Item>(item: Item, length: number, {itemToString, locale}: Naming<Item>): string | undefined {
  const label = itemToString(item).trim()
  return label.length <= length * 3 + 2 ? fold(label, locale) : undefined
}

/** Finds the items that have these labels, in one pass. A selected item that is not in the list has the index -1. */
export function itemsNamed<Item>(
  texts: readonly string[],
  list: RowList<Item>,
  selected: readonly Item[],
  naming: Naming<Item>,
): (text: string) => {item: Item; index: number} | undefined {
  const named = new Map<string, {item: Item; index: number} | undefined>(
    texts.map((text) => [fold(text, naming.locale), undefined]),
  )
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 0)
  const consider = (item: Item, index: number): void => {
    const name = nameOf(item, longest, naming)
    if (name && named.has(name) && !named.get(name)) named.set(name, {item, index})
  }
  for (let index = 0; index < list.itemCount; index++) consider(list.itemAt(index), index)
  for (const item of selected) consider(item, -1)
  return (text) => named.get(fold(text, naming.locale))
}

/** Whether one of these items has this label. */
export function includesLabel<Item>(items: readonly Item[], text: string, naming: Naming<Item>): boolean {
  const name = fold(text, naming.locale)
  return !!name && items.some((item) => nameOf(item, text.length, naming) === name)
}

/** By search, since each slice of one makes a new list; else by list. */
const lookups = /* @__PURE__ */ new WeakMap<object, {name: string; checked: number; isListed: boolean}>()

/** Whether an item of the list has this label. It goes on from where it stopped when the list was shorter. */
export function listsLabel<Item>(list: RowList<Item>, text: string, naming: Naming<Item>): boolean {
  const key = list.search() ?? list
  const name = fold(text, naming.locale)
  const known = lookups.get(key)
  const lookup = known?.name === name ? known : {name, checked: 0, isListed: false}
  lookups.set(key, lookup)
  while (name && !lookup.isListed && lookup.checked < list.itemCount) {
    lookup.isListed = nameOf(list.itemAt(lookup.checked++), text.length, naming) === name
  }
  return lookup.isListed
}
