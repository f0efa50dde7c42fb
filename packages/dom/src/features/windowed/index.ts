import {isOpen, isShown, type PickerSnapshot, type Row} from '@detent/core'
import type {Props} from '../../page/props'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {placeOf} from './place'
import {createRowWindow, TALLEST_VIEWPORT} from './row-window'

declare const process: {env: {NODE_ENV?: string}}

export interface WindowedOptions {
  /** The height in pixels that every item's row is given, or in a grid every line of them. Without it, rows are measured. */
  rowHeight?: number
}

const styles = {
  /** Above the content, where no scrolling reaches, and still in the accessibility tree. */
  parked: {position: 'absolute', bottom: '100%', opacity: '0', pointerEvents: 'none'},
  sticky: {position: 'sticky', top: '0', zIndex: '1'},
  /** The next header slides over the one that sticks. */
  heading: {position: 'relative', zIndex: '1'},
}

// The option holds what `windowed` returned.
const rowHeightIn = ({context}: PickerSnapshot<unknown>): number | undefined =>
  (context.options().virtual as WindowedOptions | undefined)?.rowHeight

function mistakeIn({parts, getSnapshot}: PickerWidget<unknown>): string | undefined {
  const menu = parts.get('menu')
  if (!menu?.childElementCount || !isOpen(getSnapshot())) return
  if (!parts.get('content'))
    return 'needs one element around the rows, inside the menu. Spread `getContentProps()` on it.'
  const isUnbounded = [menu, parts.get('popup') ?? menu, menu.parentElement ?? menu].every(
    ({clientHeight}) => clientHeight > 2 * TALLEST_VIEWPORT,
  )
  if (isUnbounded) return 'needs a menu that scrolls. Give it a `max-height` and `overflow-y: auto`.'
}

function extend(widget: PickerWidget<unknown>): Extension {
  const {frameFor, rendered, ...scrolling} = createRowWindow(widget, rowHeightIn)
  let warned: string | undefined

  /** The style of a line, which starts with this row. */
  function styleOf(line: number, row: Row<unknown>, snapshot: PickerSnapshot<unknown>): Props | undefined {
    const {parked, sticky} = frameFor(snapshot)
    const rowHeight = rowHeightIn(snapshot)
    if (line === parked) return styles.parked
    const isHeading = row.kind !== 'item' && snapshot.context.list.headingOver?.(row.position) === row.position
    if (isHeading) return line === sticky ? styles.sticky : styles.heading
    if (row.kind === 'item' && rowHeight) return {height: `${rowHeight}px`, boxSizing: 'border-box'}
  }

  const rowProps = (row: Row<unknown>, snapshot: PickerSnapshot<unknown>): Props => ({
    ...placeOf(snapshot.context, row),
    style: snapshot.context.list.lines ? undefined : styleOf(row.position, row, snapshot),
  })

  return {
    ...scrolling,
    rows: (snapshot) => frameFor(snapshot).rows,
    rowProps,
    lineProps: ({index, rows: [first]}, snapshot) =>
      first && snapshot.context.list.lines && {style: styleOf(index, first, snapshot)},
    rowStamp: (row, snapshot) => JSON.stringify(rowProps(row, snapshot)),
    props(part, snapshot) {
      if (part !== 'content' || !isShown(snapshot)) return
      const {above, below} = frameFor(snapshot)
      // The browser's own scroll anchoring would correct for measured rows a second time.
      return {style: {position: 'relative', paddingTop: above, paddingBottom: below, overflowAnchor: 'none'}}
    },
    rendered() {
      rendered()
      if (process.env.NODE_ENV !== 'production' && !warned) {
        warned = mistakeIn(widget)
        if (warned) console.warn(`Detent: \`windowed\` ${warned}`)
      }
    },
  }
}

/** Draws only the rows in view, the highlighted row and the current group's header. */
export function windowed(options: WindowedOptions = {}): PageFeature & WindowedOptions {
  const rowHeight = typeof options === 'object' ? options?.rowHeight : Number.NaN
  if (rowHeight !== undefined && !(Number.isFinite(rowHeight) && rowHeight >= 1)) {
    throw new TypeError(
      'Detent: `windowed` takes `{rowHeight}` as a number of pixels, 1 or more, or else no `rowHeight`.',
    )
  }
  return {rowHeight, option: 'virtual', extend}
}
