import {describeRow, type Line, type PickerSnapshot, type Row, type RowList, rowStateOf} from '@detent/core'
import {mergeProps, type Props} from '../page/props'
import type {RowProps} from '../widget/getter-types'
import {finish} from '../widget/getters'
import type {PickerWidget} from './picker-widget'

export interface RowView {
  /** To spread onto the row's element. */
  props: RowProps
  /** Whether the highlight is on the row. */
  highlighted: boolean
  /** Whether the row shows as selected. */
  selected: boolean
}

/** The snapshot that rows are drawn from, which is the given one unless a feature shows another. */
export function drawnOf<Item>(widget: PickerWidget<Item>, snapshot = widget.getSnapshot()): PickerSnapshot<Item> {
  return widget.extensionsFor(snapshot).reduce((drawn, extension) => extension.drawn?.(drawn) ?? drawn, snapshot)
}

export function rowPropsOf<Item>(
  widget: PickerWidget<Item>,
  snapshot: PickerSnapshot<Item>,
  row: Row<Item>,
  theirs?: Props,
): Props {
  let props: Props = Object.assign(describeRow(snapshot, row), widget.handlers.row(row))
  for (const extension of widget.extensionsFor(snapshot)) props = mergeProps(props, extension.rowProps?.(row, snapshot))
  return finish(widget, props, theirs)
}

/** These rows, in the lines that they stand in. In most lists each has one to itself. */
export function linesOf<Item>(rows: readonly Row<Item>[], {lines}: RowList<Item>): Line<Item>[] {
  const drawn: {index: number; rows: Row<Item>[]}[] = []
  for (const row of rows) {
    const index = lines?.lineOf(row.position) ?? row.position
    if (drawn.at(-1)?.index !== index) drawn.push({index, rows: []})
    drawn.at(-1)?.rows.push(row)
  }
  return drawn
}

export function linePropsOf<Item>(
  widget: PickerWidget<Item>,
  snapshot: PickerSnapshot<Item>,
  line: Line<Item>,
  theirs?: Props,
): Props {
  let props: Props = {role: 'presentation', 'data-part': 'line'}
  for (const extension of widget.extensionsFor(snapshot))
    props = mergeProps(props, extension.lineProps?.(line, snapshot))
  return finish(widget, props, theirs)
}

/** A cheap value that changes just when a row has to render again. Every mounted row reads it on every event. */
export function rowStampOf<Item>(widget: PickerWidget<Item>, row: Row<Item>): string {
  const snapshot = drawnOf(widget)
  const {id, ariaSelected, getItemId, isItemLocked, allFeatures} = snapshot.context.options()
  const {highlighted, selected, disabled} = rowStateOf(snapshot.context, row)
  // Most rows are in none of these states, so for them no string is built.
  let stamp = getItemId && row.kind === 'item' ? getItemId(row.index) : id
  if (highlighted) stamp += ` highlighted ${ariaSelected}`
  if (selected) stamp += ` selected ${ariaSelected}`
  if (selected && isItemLocked && 'data-locked' in describeRow(snapshot, row)) stamp += ' locked'
  if (disabled) stamp += ' disabled'
  for (const feature of allFeatures) {
    const descriptor = feature.describeRow?.(snapshot.context, row)
    for (const name in descriptor) stamp += ` ${name}=${descriptor[name]}`
  }
  for (const extension of widget.extensionsFor(snapshot)) stamp += extension.rowStamp?.(row, snapshot) ?? ''
  return stamp
}

export function rowView<Item>(widget: PickerWidget<Item>, row: Row<Item>): RowView {
  const snapshot = drawnOf(widget)
  const {highlighted, selected} = rowStateOf(snapshot.context, row)
  // `RowProps` names the props that every row has.
  return {props: rowPropsOf(widget, snapshot, row) as unknown as RowProps, highlighted, selected}
}
