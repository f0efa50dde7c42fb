import {
  describeLine,
  type GridOptions,
  grid as gridRows,
  highlightedRow,
  isOpen,
  type PickerSnapshot,
  rowIdOf,
} from '@detent/core'
import {chordOf} from '../../page/keys'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

declare const process: {env: {NODE_ENV?: string}}

/** What the WAI-ARIA grid popup adds to the keys of a list. With Ctrl, Home and End still go to its two ends. */
const gridKeys: Partial<Record<string, `grid:${string}`>> = {
  Forward: 'grid:forward',
  Back: 'grid:back',
  Home: 'grid:lineStart',
  End: 'grid:lineEnd',
}

function mistakeIn({parts, getSnapshot, getOptions}: PickerWidget<unknown>): string | undefined {
  const {list} = getSnapshot().context
  const first = isOpen(getSnapshot()) && list.lines && list.rowAt(0)
  const cell = first && parts.byId(rowIdOf(getOptions(), first))
  if (cell && !cell.closest('[role=row]')) {
    return '`grid` needs an element around each line of rows. Draw `lines`, with `getLineProps(line)` on each.'
  }
}

function columnsIn({context}: PickerSnapshot<unknown>): string {
  const settings: Partial<GridOptions> & {id?: string} = {
    ...context.options().allFeatures.find(({id}) => id === 'grid'),
  }
  return String(settings.columns)
}

function extend(widget: PickerWidget<unknown>): Extension {
  const {getSnapshot, getOptions, parts} = widget
  if (process.env.NODE_ENV !== 'production') widget.mistakes?.add('grid', () => mistakeIn(widget))
  return {
    eventForKey(event) {
      const snapshot = getSnapshot()
      const chord = chordOf(event)
      const type = gridKeys[chord]
      if (!type || !isOpen(snapshot) || !highlightedRow(snapshot.context)) return
      const {homeEndKeys, multiple} = getOptions()
      const movesCaret = /Home|End/.test(chord) && homeEndKeys !== 'list'
      // An arrow accepts an inline completion, and with Shift selects text where it cannot select cells.
      const hasUseInText = movesCaret || snapshot.context.completion || (event.shiftKey && !multiple)
      return hasUseInText && event.target === parts.get('input')
        ? undefined
        : {type, origin: 'key', extend: event.shiftKey}
    },
    lineProps: (line, snapshot) => ({
      ...describeLine(snapshot.context, line.index),
      style: {'--detent-columns': columnsIn(snapshot)},
    }),
  }
}

/**
 * Lays the items out in columns, as in an emoji picker. The four arrows move among them, and the menu is a grid. Draw
 * `lines`, each with its `rows` inside.
 */
export function grid(options: GridOptions): PageFeature & GridOptions {
  return {...gridRows(options), extend}
}
