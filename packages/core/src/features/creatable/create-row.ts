import {queryToSend} from '../../context'
import type {ListInputs} from '../../feature'
import {closeness, itemsNamed, longestLabelFor, type Naming, nameOf} from '../../item-names'
import type {CreateRow, RowList} from '../../rows'

const arrangements = /* @__PURE__ */ new WeakMap<
  RowList<unknown>,
  {label: string; selection: unknown; list: RowList<unknown>}
>()

/** By search, since each slice of one makes a new list; else by list. */
const lookups = /* @__PURE__ */ new WeakMap<object, {text: string; name: string; checked: number; isListed: boolean}>()

/** Whether the text names an item of the list. It goes on from where it stopped when the list was shorter. */
function listsLabel<Item>(list: RowList<Item>, text: string, {itemToString, locale}: Naming<Item>): boolean {
  const key = list.search() ?? list
  const known = lookups.get(key)
  const lookup = known?.text === text ? known : {text, name: nameOf(text, locale), checked: 0, isListed: false}
  lookups.set(key, lookup)
  while (lookup.name && !lookup.isListed && lookup.checked < list.itemCount) {
    const label = String(itemToString(list.itemAt(lookup.checked++)) ?? '').trim()
    lookup.isListed =
      label.length <= longestLabelFor(text) && nameOf(label, locale) === lookup.name && closeness(text, label) > 0
  }
  return lookup.isListed
}

function withCreateRow<Item>(list: RowList<Item>, text: string, label: string): RowList<Item> {
  const row: CreateRow = {kind: 'create', key: '\n\ncreate', label, text, position: list.rowCount}
  return {
    ...list,
    rowCount: list.rowCount + 1,
    rowAt: (position, selection) => (position === row.position ? row : list.rowAt(position, selection)),
    follow: (old) => (old.kind === 'create' ? row.position : list.follow(old)),
  }
}

export function digest<Item>(matches: RowList<Item>, {query, options}: ListInputs<Item>): void {
  listsLabel(matches, query.trim(), options())
}

export function arrange<Item>(list: RowList<Item>, inputs: ListInputs<Item>, matches: RowList<Item>): RowList<Item> {
  const {options, query, remote} = inputs
  const selection = inputs.draft ?? inputs.selection
  const text = query.trim()
  // Until the answer is in, nobody knows whether the text names an item.
  const isAnswered = list.search()?.done !== false && (!options().source || remote?.query === queryToSend(query))
  if (!text || !isAnswered) return list
  const label = options().messages.create(text)
  let known = arrangements.get(list)
  if (known?.label !== label || known.selection !== selection) {
    const exists =
      listsLabel(matches, text, options()) || itemsNamed([text], undefined, selection.items(), options())(text).length
    const unchanged = known?.label === label && known.list !== list ? known.list : undefined
    known = {label, selection, list: exists ? list : (unchanged ?? withCreateRow(list, text, label))}
    arrangements.set(list, known)
  }
  // It was made from `list`, so it has that list's items.
  return known.list as RowList<Item>
}
