import type {PickerChart, PickerKind, PickerOptions, PickerTypes} from '@detent/core'
import {idsOf, optionFor, plainGroups, selectedKeysOf, selectionNames} from '@detent/core'
import {
  controlParts,
  createPickerWidget,
  drawnOf,
  nativeEventPlatform,
  type PickerWidget,
  pickerView,
} from '@detent/dom'
import type {Markup, Painter} from './binding'
import type {PartName} from './find-parts'
import type {BinderOptions} from './handle'
import {createInputText} from './input-text'
import {haveSameValues, type MarkupItem, type MarkupList} from './markup-items'
import {createFieldPainter} from './paint-field'
import {optionsInParts, overImplied, paintParts} from './paint-parts'
import {createRowPainter} from './paint-rows'
import {createTagPainter} from './paint-tags'
import {createValuePainter} from './paint-value'

type Options = PickerOptions<unknown> & BinderOptions<unknown>

export const controls: Record<PickerKind, PartName> = {select: 'toggle-button', combobox: 'input', listbox: 'menu'}
/** More labels than this would not fit in a `value` part, so it shows their number. */
const mostLabels = 50

const groupOf = (item: unknown): string | undefined => Object(item).group

const selectedIn = ({entries}: MarkupList): MarkupItem[] =>
  [...entries.values()].flatMap(({item, selected}) => (selected ? [item] : []))

export function createPickerPainter(
  kind: PickerKind,
  chart: PickerChart,
  markup: Markup,
  given: () => Options,
): Painter<PickerTypes<unknown>> {
  const rows = createRowPainter(markup)
  const tags = createTagPainter(markup, () => widget.getOptions())
  const value = createValuePainter(markup)
  const text = createInputText()
  // The part has been checked to be an input or a textarea, which have the same members for their text.
  const input = (): HTMLInputElement | undefined => markup.parts.input as HTMLInputElement | undefined
  let list = rows.read()
  let authoredSelection = selectedIn(list)
  let isSelectionNew = false
  let fromList = optionsInList()
  tags.read()

  function optionsInList(): Options {
    const {entries, items} = list
    const idOf = (item: unknown): string | null => {
      const element = entries.get(item)?.element
      return element ? markup.patches.authored(element, 'id') : null
    }
    const getItemId = (index: number): string =>
      idOf(drawnOf(widget).context.list.itemAt(index)) || `${widget.getOptions().id}-item-${index}`
    return {
      items,
      getItemId: items.some(idOf) ? getItemId : undefined,
      groups: items.some(groupOf) ? plainGroups(groupOf, {separators: false}) : undefined,
      isItemDisabled: (item, index) => !!entries.get(item)?.disabled || !!given().isItemDisabled?.(item, index),
    }
  }

  function options(): Options {
    const inParts = optionsInParts(markup, controls[kind])
    if (given().items !== undefined || !list.items.length) return overImplied({...inParts, items: list.items}, given())
    return {...overImplied({...inParts, ...fromList}, given()), isItemDisabled: fromList.isItemDisabled}
  }

  /** What the markup says of the first state, including any text typed before the script arrived. */
  function initialOptions(): Options {
    const {items, multiple, defaultInputValue} = given()
    const [byItem, byKey] = selectionNames({multiple})
    const starts = [
      optionFor(given(), 'default', byItem),
      ...['initial', 'default'].map((when) => optionFor(given(), when, byKey)),
    ]
    const initialInputValue = defaultInputValue === undefined ? input()?.value || undefined : undefined
    if (items || !authoredSelection.length || starts.some((start) => start !== undefined)) {
      return {initialInputValue}
    }
    return {
      initialInputValue,
      ...(multiple ? {initialSelectedItems: authoredSelection} : {initialSelectedItem: authoredSelection[0]}),
    }
  }

  const widget: PickerWidget<unknown> = createPickerWidget(
    chart,
    overImplied(initialOptions(), options()),
    nativeEventPlatform,
  )
  // The widget takes a label to be there until it has seen the page, which would cost a second paint.
  if (!markup.parts.label) {
    widget.parts.ref(controlParts[kind])(markup.parts[controls[kind]] ?? null)
    widget.presence.update(idsOf(widget.getOptions()))
  }
  const field = createFieldPainter(markup, widget)
  const selection = (): readonly unknown[] => widget.getSnapshot().context.selection.items()
  const byKey = () => selectedKeysOf(widget.getSnapshot().context)
  const view = () => pickerView(widget, widget.getSnapshot())

  function choiceText(): string | undefined {
    const {itemToString, messages} = widget.getOptions()
    const items = selection()
    if (items.length > mostLabels) return messages.selectedCount(items.length)
    return items.length ? items.map((item) => itemToString(item)).join(', ') : undefined
  }

  function settle(): void {
    const snapshot = drawnOf(widget)
    const {inputValue, completion} = snapshot.context
    const element = input()
    // Until a composition ends, the text belongs to the input method.
    if (element && !snapshot.matches({text: 'composing'})) text.write(element, inputValue + completion)
  }

  return {
    widget,
    actions: widget.actions,
    extras: {getFacts: view},
    readers: {selectedKey: () => byKey().selectedKey, selectedKeys: () => byKey().selectedKeys},
    selectedKeys: () => widget.getSnapshot().context.selection.keys(),
    settle,
    reread() {
      list = rows.read()
      tags.read()
      fromList = optionsInList()
      // A list that marks nothing, such as a page of search results, leaves the person's choice alone.
      const selected = selectedIn(list)
      isSelectionNew = !!selected.length && !haveSameValues(selected, authoredSelection)
      if (isSelectionNew) authoredSelection = selected
    },
    configure() {
      const follows = isSelectionNew && !given().items
      isSelectionNew = false
      widget.setOptions(options())
      if (follows) widget.actions.setSelectedItems(authoredSelection.slice(0, given().multiple ? undefined : 1))
    },
    paint() {
      const now = view()
      const {parts, patches} = markup
      // The text goes first, since the input's `value` attribute is copied from it.
      settle()
      paintParts(markup, now)
      tags.paint(selection().slice(0, given().maxTags), now)
      rows.paint(now, given().renderRow)
      field.paint()
      if (parts.value) value.paint(choiceText())
      const isEmpty = now.isShown && !now.rowCount && /^(idle|loaded)$/.test(now.status)
      if (parts.empty) patches.apply(parts.empty, {hidden: !isEmpty})
    },
    erase() {
      for (const painter of [rows, tags, field, value, text]) painter.erase()
    },
  }
}
