import {appendRow} from '../../list/append-row'
import {closeness, itemsNamed, longestLabelFor, type Naming, nameOf} from '../../list/item-names'
import type {CreateRow, RowList} from '../../list/rows'
import {rowsAreStale} from '../../picker/ask-features'
import type {ListInputs} from '../../picker/feature'

const arrangements = /* @__PURE__ */ new WeakMap<
  RowList<unknown>,
  {label: string; selection: unknown; list: RowList<unknown>}
>()

interface Lookup {
  text: string
  name: string
  checked: number
  /** Whether the text names an item. */
  isListed: boolean
  /** Whether a label differs from the text only by marks, as Ano does from Año. */
  hasLookalike: boolean
}

/** By search, since each slice of one makes a new list; else by list. */
const lookups = /* @__PURE__ */ new WeakMap<object, Lookup>()

/** Looks for the text among the labels. It goes on from where it stopped when the list was shorter. */
function lookUp<Item>(list: RowList<Item>, text: string, {itemToString, locale}: Naming<Item>): Lookup {
  const key = list.search() ?? list
  const known = lookups.get(key)
  const lookup =
    known?.text === text ? known : {text, name: nameOf(text, locale), checked: 0, isListed: false, hasLookalike: false}
  lookups.set(key, lookup)
  while (lookup.name && !lookup.isListed && lookup.checked < list.itemCount) {
    const label = String(itemToString(list.itemAt(lookup.checked++)) ?? '').trim()
    if (label.length > longestLabelFor(text) || nameOf(label, locale) !== lookup.name) continue
    if (closeness(text, label)) lookup.isListed = true
    else lookup.hasLookalike = true
  }
  return lookup
}

function withCreateRow<Item>(list: RowList<Item>, {text, hasLookalike}: Lookup, label: string): RowList<Item> {
  const row: CreateRow = {kind: 'create', key: '\n\ncreate', label, text, position: list.rowCount}
  return {...appendRow(list, row), likelyPosition: !list.rowCount || hasLookalike ? row.position : undefined}
}

export function digest<Item>(matches: RowList<Item>, {query, options}: ListInputs<Item>): void {
  lookUp(matches, query.trim(), options())
}

export function arrange<Item>(list: RowList<Item>, inputs: ListInputs<Item>, matches: RowList<Item>): RowList<Item> {
  const {options, query} = inputs
  const selection = inputs.draft ?? inputs.selection
  const text = query.trim()
  // Until the answer is in, nobody knows whether the text names an item.
  const isAnswered = list.search()?.done !== false && !rowsAreStale(inputs)
  if (!text || !isAnswered) return list
  const label = options().messages.create(text)
  let known = arrangements.get(list)
  if (known?.label !== label || known.selection !== selection) {
    const lookup = lookUp(matches, text, options())
    const exists = lookup.isListed || itemsNamed([text], undefined, selection.items(), options())(text).length
    const unchanged = known?.label === label && known.list !== list ? known.list : undefined
    known = {label, selection, list: exists ? list : (unchanged ?? withCreateRow(list, lookup, label))}
    arrangements.set(list, known)
  }
  // It was made from `list`, so it has that list's items.
  return known.list as RowList<Item>
}
