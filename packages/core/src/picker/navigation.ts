import type {Row} from '../list/rows'
import {rowsAreStale, rulesOfRow} from './ask-features'
import {type Highlight, type PickerContext, shownSelection} from './context'

export function isDisabledItem<Item>(context: PickerContext<Item>, item: Item, index: number): boolean {
  const {isItemDisabled, allFeatures} = context.options()
  return !!isItemDisabled?.(item, index) || allFeatures.some((feature) => feature.disables?.(context, item, index))
}

export const isItemEnabled = <Item>(context: PickerContext<Item>, index: number): boolean =>
  !isDisabledItem(context, context.list.itemAt(index), index)

export function canHighlight<Item>(context: PickerContext<Item>, position: number): boolean {
  const index = context.list.indexAt(position)
  if (index >= 0) return isItemEnabled(context, index)
  return !!rulesOfRow(context, context.list.rowAt(position))?.canHighlight
}

/** The row at this position, if the highlight may rest on it. */
export function enabledRow<Item>(context: PickerContext<Item>, position: number): Row<Item> | undefined {
  return canHighlight(context, position) ? context.list.rowAt(position, shownSelection(context)) : undefined
}

/** A controlled highlight may name a row that is missing or disabled; that is no highlight. */
export const highlightedRow = <Item>(context: PickerContext<Item>): Row<Item> | undefined =>
  enabledRow(context, context.highlight.position)

export function highlightAt<Item>({list}: PickerContext<Item>, position: number): Highlight<Item> {
  return {list, position, index: list.indexAt(position)}
}

/** The nearest enabled position from this one on, in this direction, or -1. */
export function seek<Item>(context: PickerContext<Item>, from: number, step: number): number {
  for (let position = from; position >= 0 && position < context.list.rowCount; position += step) {
    if (canHighlight(context, position)) return position
  }
  return -1
}

/** The first enabled position in this direction: from the top going down, or from the bottom going up. */
export const seekFromEnd = <Item>(context: PickerContext<Item>, step: number): number =>
  seek(context, step > 0 ? 0 : context.list.rowCount - 1, step)

/** The position of the first enabled item, or -1. */
export function seekItem<Item>(context: PickerContext<Item>): number {
  let position = seek(context, 0, 1)
  while (position >= 0 && context.list.indexAt(position) < 0) position = seek(context, position + 1, 1)
  return position
}

/** Where the highlight lands after moving by this many rows. Only a single step wraps. */
export function positionAfterMove<Item>(context: PickerContext<Item>, distance: number, wrap?: boolean): number {
  const step = Math.sign(distance)
  const {rowCount} = context.list
  const {position} = context.highlight
  const from = position >= 0 ? position : step > 0 ? -1 : rowCount
  const target = Math.max(0, Math.min(from + distance, rowCount - 1))
  const ahead = target === from ? -1 : seek(context, target, step)
  if (ahead >= 0) return ahead
  return wrap && distance === step ? seekFromEnd(context, step) : seek(context, target, -step)
}

export function defaultHighlight<Item>(context: PickerContext<Item>): Highlight<Item> {
  const {list} = context
  const wanted = list.itemCount ? list.positionOf(context.options().defaultHighlightedIndex ?? -1) : -1
  const position = rowsAreStale(context) ? -1 : (list.likelyPosition ?? seek(context, wanted, 1))
  return {...highlightAt(context, position), awaitsRows: position < 0}
}

/** The enabled items among these indices. By default, all that are on offer. */
export function enabledItems<Item>(context: PickerContext<Item>, from = 0, to = context.list.itemCount): Item[] {
  const items: Item[] = []
  for (let index = from; index < to; index++) if (isItemEnabled(context, index)) items.push(context.list.itemAt(index))
  return items
}
