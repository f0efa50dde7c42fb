import {type ItemSet, itemSet} from '../list/item-set'
import {same} from '../list/items'
import type {Row} from '../list/rows'
import {isLockedItem} from '../widget/options'
import {type PickerContext, relisted, shownSelection} from './context'
import {enabledItems, isItemEnabled} from './navigation'

export const limitOf = <Item>({options}: PickerContext<Item>): number =>
  options().multiple ? (options().maxSelected ?? Infinity) : 1

/** A selection of these items alone, each once and no more than the limit. */
export function only<Item>(context: PickerContext<Item>, items: readonly (Item | null | undefined)[]): ItemSet<Item> {
  const present = items.filter((item): item is Item => item != null)
  return itemSet([], context.options()).with(present, limitOf(context))
}

/** In a single picker the items replace the selection. */
export function adding<Item>(context: PickerContext<Item>, to: ItemSet<Item>, items: readonly Item[]): ItemSet<Item> {
  return context.options().multiple || !items.length ? to.with(items, limitOf(context)) : only(context, items)
}

/** Selects the items, or deselects them where no more of them can be selected. */
export function toggling<Item>(context: PickerContext<Item>, items: readonly Item[]): ItemSet<Item> {
  const shown = shownSelection(context)
  const grown = adding(context, shown, items)
  return grown === shown ? shown.without(items.filter((item) => !isLockedItem(context, item))) : grown
}

export const lockedItemsOf = <Item>({selection, options}: PickerContext<Item>): Item[] =>
  selection.items().filter((item) => options().isItemLocked?.(item))

/** Whether the one item of a single picker is locked, so that nothing can take its place. */
export const holdsLockedItem = <Item>(context: PickerContext<Item>): boolean =>
  !context.options().multiple && lockedItemsOf(context).length > 0

/** Whether a multiple picker has reached `maxSelected`, as the rows show it. */
export const isFull = <Item>(context: PickerContext<Item>): boolean =>
  !!context.options().multiple && shownSelection(context).keyCount >= limitOf(context)

/** Selects from the anchor to a position. Drawing the range back gives up what it had added. */
export function extending<Item>(
  context: PickerContext<Item>,
  to: number,
  start: Row<Item> | undefined,
): {selection: ItemSet<Item>; anchor: PickerContext<Item>['anchor']} {
  const {list} = context
  const known = context.anchor?.()
  const anchored = known && list.follow(known.row) >= 0 ? known : undefined
  const row = anchored?.row ?? start ?? list.rowAt(to)
  const base = anchored?.base ?? shownSelection(context)
  const items: Item[] = []
  const from = row ? list.follow(row) : to
  const step = from <= to ? 1 : -1
  for (let position = from; position !== to + step; position += step) {
    const index = list.indexAt(position)
    if (index >= 0 && isItemEnabled(context, index)) items.push(list.itemAt(index))
  }
  return {selection: adding(context, base, items), anchor: row && (() => ({row, base}))}
}

type Checked = boolean | 'mixed'

/** Every move of the highlight asks again, and the answer takes a pass over the items. */
const knownAnswers = /* @__PURE__ */ new WeakMap<object, {inputs: unknown[]; byRange: Record<string, Checked>}>()

/** Whether all, some or none of the enabled items among these indices are selected. */
export function checkedAmong<Item>(context: PickerContext<Item>, from?: number, to?: number): Checked {
  const shown = shownSelection(context)
  if (!shown.size) return false
  const inputs = [context.list, context.options().isItemDisabled]
  const known = knownAnswers.get(shown)
  const byRange = known && same(known.inputs, inputs) ? known.byRange : {}
  knownAnswers.set(shown, {inputs, byRange})
  // Straight after select-all the two lists are the same, which is many times faster to tell.
  const among = (items: Item[]): Checked =>
    same(items, shown.items()) || (items.some(shown.has) && (items.every(shown.has) || 'mixed'))
  const range = `${from}-${to}`
  byRange[range] ??= among(enabledItems(context, from, to))
  return byRange[range]
}

/** With `confirm`, what a person chooses goes to the draft. */
export function choose<Item>(
  context: PickerContext<Item>,
  chosen: ItemSet<Item>,
  anchor?: PickerContext<Item>['anchor'],
): Partial<PickerContext<Item>> {
  if (holdsLockedItem(context)) return {}
  const {confirm, isItemLocked} = context.options()
  // A range that is drawn back would give up a locked item that it had added.
  const kept = isItemLocked ? chosen.with(lockedItemsOf(context)) : chosen
  // A feature's rows may depend on the selection.
  return relisted(context, {[confirm ? 'draft' : 'selection']: kept, anchor})
}
