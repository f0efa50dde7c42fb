import {type UserEvent, userEvent} from '@testing-library/user-event'
import {assertLabel, isNamed, type Label, labelOf, listed, quoted, textOf} from './labels'
import {type Parts, partsOf} from './parts'
import {createPerson} from './person'
import {findRow, moveTo} from './reach'

export interface ActionOptions {
  /** The default is `'pointer'`. */
  by?: 'keyboard' | 'pointer'
}

export interface PickerSettings extends ActionOptions {
  /** Your own `userEvent.setup()`, to share its keyboard and pointer or to give it fake timers. */
  user?: UserEvent
  /** How long to wait for a list that is loading, in milliseconds. The default is Testing Library's, 1,000. */
  timeout?: number
}

/** One widget under test. Each action resolves once the widget has rendered and its list has loaded. */
export interface Picker {
  /** Opens the popup, unless it is open. */
  open(options?: ActionOptions): Promise<void>
  /** Presses Escape, or clicks outside. */
  close(options?: ActionOptions): Promise<void>
  /** Types over the text that is there; `''` empties it. Where there is no input, it is typeahead. */
  type(text: string): Promise<void>
  /** Opens the popup, finds the option and chooses it. If there is none, the error lists those that there were. */
  pick(label: Label, options?: ActionOptions): Promise<void>
  /** Removes the tag with this label, or deselects its option in a multiple picker that draws no tags. */
  remove(label: Label, options?: ActionOptions): Promise<void>
  /** The labels of the options that are drawn: none while closed, and those in view when windowed. */
  options(): string[]
  /** The label of the highlighted option. */
  highlighted(): string | undefined
  /** The labels of the selected items, or of a tag group's tags. */
  selected(): string[]
}

const selectedLabels = Symbol.for('detent.selectedLabels')

function selectedIn(parts: Parts): string[] {
  // A closed, filtered or windowed list does not draw its whole selection, so a development build states it here.
  const control: Element & {[selectedLabels]?: () => string[]} = parts.control
  const stated = control[selectedLabels]
  if (stated) return stated()
  if (parts.tags().length) return parts.tags().map(labelOf)
  if (parts.isOpen()) return parts.rows().flatMap((row) => (row.matches('[aria-selected=true]') ? labelOf(row) : []))
  const value = parts.control.matches('[role=combobox]') && (parts.field()?.value ?? textOf(parts.control))
  return value ? [value] : []
}

/**
 * Drives a select, combobox, listbox or tag group through its roles, in any adapter. Pass the element that has the
 * role, or any element that holds just one widget.
 */
export function picker(element: Element, settings: PickerSettings = {}): Picker {
  const parts = partsOf(element)
  const {control} = parts
  const person = createPerson(
    parts,
    settings.user ?? userEvent.setup({document: control.ownerDocument}),
    settings.timeout,
  )

  function usesKeyboard({by = settings.by ?? 'pointer'}: ActionOptions = {}): boolean {
    if (by !== 'keyboard' && by !== 'pointer')
      throw new TypeError(`Detent: \`by\` is 'keyboard' or 'pointer', not ${by}.`)
    return by === 'keyboard'
  }

  async function open(options?: ActionOptions): Promise<void> {
    if (!parts.isOpen()) await (usesKeyboard(options) ? person.focus(control) : person.click(control))
    if (!parts.isOpen() && usesKeyboard(options)) await person.press('{Alt>}{ArrowDown}{/Alt}')
    if (await person.waitUntil(() => parts.isOpen() && parts.menu())) return
    throw new Error('Detent: the list did not open. Is the widget disabled or read-only, or is `isOpen` controlled?')
  }

  async function pick(label: Label, options?: ActionOptions): Promise<void> {
    assertLabel(label, 'pick')
    // Text in an open picker is a search that the test has made, and has to stay.
    const mayType = !(parts.isOpen() && parts.field()?.value)
    await open(options)
    const row = await findRow(parts, person, label, mayType)
    if (row.matches('[aria-disabled=true]')) throw new Error(`Detent: the option ${quoted(label)} is disabled.`)
    // A windowed list keeps its highlighted row out of the pointer's reach once that has scrolled away.
    if (!usesKeyboard(options) && [row, row.parentElement].every((each) => each?.style.pointerEvents !== 'none'))
      return person.click(row)
    await moveTo(parts, person, row)
    await person.pressInList('{Enter}')
  }

  async function deselect(label: Label, options?: ActionOptions): Promise<void> {
    await open(options)
    if (parts.menu()?.matches('[aria-multiselectable=true]')) return pick(label, options)
    throw new Error('Detent: `remove` is for tags and multiple pickers, and this picker takes a single item.')
  }

  return {
    open,
    pick,
    async close(options) {
      if (!parts.isOpen() || control === parts.menu()) return
      await (usesKeyboard(options) ? person.pressInList('{Escape}') : person.click(control.ownerDocument.body))
      if (await person.waitUntil(() => !parts.isOpen())) return
      throw new Error('Detent: the list did not close. Is `isOpen` controlled, or does a `stateReducer` keep it open?')
    },
    async type(text) {
      if (typeof text !== 'string') throw new TypeError(`Detent: \`type\` takes a string, not ${typeof text}.`)
      // A select's search field is inside its popup.
      if (control.matches('[role=combobox]:not(input)')) await open()
      await person.type(text)
    },
    async remove(label, options) {
      assertLabel(label, 'remove')
      const tag = parts.tags().find((each) => isNamed(labelOf(each), label))
      if (!tag) {
        const selected = selectedIn(parts)
        if (selected.some((each) => isNamed(each, label))) return deselect(label, options)
        throw new Error(`Detent: ${quoted(label)} is not selected. The selection was: ${listed(selected)}.`)
      }
      const button = !usesKeyboard(options) && tag.querySelector('[data-part=tag-remove]')
      if (button) return person.click(button)
      await person.focus(tag)
      await person.press('{Delete}')
    },
    options: () => parts.rows().map(labelOf),
    highlighted() {
      const row = parts.highlightedRow()
      return row && labelOf(row)
    },
    selected: () => selectedIn(parts),
  }
}
