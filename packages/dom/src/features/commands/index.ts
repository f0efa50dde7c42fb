import {
  type CommandsFeature,
  commands as commandRows,
  highlightedRow,
  isPalette,
  type PickerEvent,
  type PickerStore,
  type RowList,
} from '@detent/core'
import {keepFocus} from '../../page/pointer'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {createLinks} from './links'

/** For each widget in a page, by its store's `getSnapshot`: the list that is drawn, and any Enter that waits for it. */
const drawings = /* @__PURE__ */ new WeakMap<object, {list: RowList<unknown>; enter?: PickerEvent<unknown>}>()

/** Only a row that is drawn can tell that it is a link, and an Enter may come with the very answer that lists it. */
function intercept({getSnapshot}: PickerStore<unknown>, event: PickerEvent<unknown>): boolean {
  const drawing = drawings.get(getSnapshot)
  if (event.type !== 'key.enter' || !drawing || drawing.list === getSnapshot().context.list) return false
  drawing.enter = event
  return true
}

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts, getSnapshot, send} = widget
  const isListbox = getSnapshot().context.kind === 'listbox'
  const links = createLinks(widget)

  /** Focus stays in a palette's input, and off any link. */
  const menuProps = {
    onKeyDown: links.onKeyDown,
    onFocus: (): unknown => isPalette(getSnapshot()) && parts.field()?.focus(),
    onMouseDown(event: MouseEvent): void {
      keepFocus(event)
      if (event.defaultPrevented) widget.focus(parts.field())
    },
  }

  /** A screen reader that comes to a palette reads the highlighted row in place of the input. */
  function introduce(): void {
    if (!isPalette(getSnapshot()) || !highlightedRow(getSnapshot().context)) return
    const name = parts.get('label')?.textContent ?? parts.get('input')?.getAttribute('aria-label')
    const text = [name?.trim(), widget.getOptions().messages.searchHint].filter(Boolean).join('. ')
    widget.request({type: 'announce', topic: 'list', text})
  }

  return {
    props(part) {
      if (part === 'menu') return isListbox ? menuProps : undefined
      if (part === 'input') return {onKeyDown: links.onKeyDown, onFocus: introduce}
      if (part === 'toggleButton') return {onKeyDown: links.onKeyDown}
    },
    rowProps: (row) => ({onClick: (event: MouseEvent) => links.onRowClick(event, row)}),
    rendered() {
      const {enter} = drawings.get(getSnapshot) ?? {}
      drawings.set(getSnapshot, {list: getSnapshot().context.list})
      links.rendered()
      // A command should not run in the middle of a framework's commit.
      if (enter) queueMicrotask(() => send(enter))
      const hasInput = isListbox && !!parts.get('input')
      if (hasInput !== isPalette(getSnapshot())) send({type: hasInput ? 'commands:inputFound' : 'commands:inputLost'})
    },
    stop: () => void drawings.delete(getSnapshot),
  }
}

/**
 * Makes rows into actions: Enter or a click calls `run`, each time, and nothing stays selected. Enter follows a row
 * that is a link. On a listbox with an input, it makes a command palette.
 */
export function commands<Item>(run?: (item: Item) => void): CommandsFeature<Item> {
  return Object.assign(commandRows(run), {extend, intercept} satisfies PageFeature)
}
