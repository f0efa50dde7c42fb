import {type ItemSet, queryToSend, type ResolvedOptions, type RowList, same} from '@detent/core'
import type {Signals} from './signals'

/** What a picker's context and a tag group's have to say of their items. */
export interface ItemsInUse {
  options(): Pick<ResolvedOptions<unknown>, 'itemToString' | 'isItemDisabled' | 'isItemLocked' | 'groups' | 'filter'>
  selection: ItemSet<unknown>
  whole?: RowList<unknown>
  query?: string
}

interface Readings {
  query: string
  byItem: Map<unknown, {values: unknown[]; matches?: boolean}>
}

/** To depend on every item of a longer list would cost more than drawing it does. */
const mostWatched = 1000

/** An array among an item's fields may hold the items inside it. */
const fieldsOf = (item: unknown): unknown[] =>
  typeof item === 'object' && item
    ? Object.values(item).flatMap((field) =>
        Array.isArray(field) ? [field.length, ...field.slice(0, mostWatched)] : field,
      )
    : []

function read({options, selection, whole}: ItemsInUse, query: string): Readings {
  const {itemToString, isItemDisabled, isItemLocked, groups, filter} = options()
  const byItem: Readings['byItem'] = new Map()
  // In a long list the first item stands for the rest. That is enough to follow a change of language.
  for (let index = 0; whole && index < (whole.itemCount > mostWatched ? 1 : whole.itemCount); index++) {
    const item = whole.itemAt(index)
    const answers = [itemToString(item), isItemDisabled?.(item, index), groups?.toGroup(item, index)].flat()
    const matches = !!query && typeof filter === 'function' && filter(item, query)
    byItem.set(item, {values: [...answers, ...fieldsOf(item)], matches})
  }
  // Under a key of their own, since a selected item may be listed too.
  const selected = selection.items().slice(0, mostWatched)
  byItem.set(selection, {values: selected.flatMap((item) => [itemToString(item), isItemLocked?.(item)])})
  return {query, byItem}
}

function differ(before: Readings, after: Readings): boolean {
  return [...after.byItem].some(([item, {values, matches}]) => {
    const earlier = before.byItem.get(item)
    return earlier && (!same(earlier.values, values) || (before.query === after.query && earlier.matches !== matches))
  })
}

/**
 * Calls back when an item has been changed in place, or when a function in the options answers otherwise because of
 * some state that it reads. A chart keeps those answers, and would not ask again.
 */
export function watchItems(signals: Signals, getContext: () => ItemsInUse, onChange: () => void): void {
  const {memo, untrack} = signals
  const inputs = (['options', 'selection', 'whole', 'query'] as const).map((name) => memo(() => getContext()[name]))
  const readings = memo(() => {
    for (const input of inputs) input()
    const context = untrack(getContext)
    return read(context, queryToSend(context.query ?? ''))
  })
  let last: Readings | undefined
  signals.beforeDraw(readings, () => {
    const hasChanged = !!last && differ(last, readings())
    // The reading that follows a change is not compared, or a field that is new on every read would never come to rest.
    last = hasChanged ? undefined : readings()
    if (hasChanged) onChange()
  })
}
