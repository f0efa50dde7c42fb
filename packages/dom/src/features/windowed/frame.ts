import {type PickerContext, type Row, shownSelection} from '@detent/core'
import {heightOf, type Layout, positionAt, topOf} from './layout'
import {headingLineOver, linesIn} from './lines'

/** What one render draws. The rows stand in the normal flow, between two paddings. */
export interface Frame {
  layout: Layout
  rows: Row<unknown>[]
  /** The line of the header that sticks to the top. It is drawn even when it lies far above the window. */
  sticky: number | undefined
  /** The line of the highlighted row when it lies outside the window: it is drawn, but takes no room. */
  parked: number | undefined
  above: string
  below: string
}

const pixels = (length: number): string => `${Math.max(0, length).toFixed(2)}px`

export function frameOf(layout: Layout, context: PickerContext<unknown>): Frame {
  const {first, end} = layout
  const {list} = context
  const {lineOf, startOf} = linesIn(list)
  const highlighted = lineOf(context.highlight.position)
  const sticky = headingLineOver(list, positionAt(layout, layout.scrolled))
  const parked = (highlighted < first || highlighted >= end) && highlighted !== sticky ? highlighted : undefined
  const lines = new Set([sticky ?? -1, highlighted])
  for (let line = first; line < end; line++) lines.add(line)
  const rows: Row<unknown>[] = []
  for (const line of [...lines].sort((a, b) => a - b)) {
    for (let position = startOf(line); position < startOf(line + 1); position++) {
      const row = list.rowAt(position, shownSelection(context))
      if (row) rows.push(row)
    }
  }
  const takenByHeader = sticky !== undefined && sticky < first ? heightOf(layout, sticky) : 0
  const above = pixels(topOf(layout, first) - takenByHeader)
  return {layout, rows, sticky, parked, above, below: pixels(layout.height - topOf(layout, end))}
}

const looksOf = ({layout, sticky, above, below}: Frame): string =>
  [layout.first, layout.end, sticky, above, below].join()

export const looksAlike = (one: Frame, other: Frame): boolean => looksOf(one) === looksOf(other)
