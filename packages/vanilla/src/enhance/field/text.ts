import {same} from '@detent/core'
import {createListReader, type OptionList} from './option-list'
import type {Field, OptionItem} from './types'

/** A text input whose value is a separated list. Its `<datalist>`, if it has one, is what is on offer. */
export function createTextField(input: HTMLInputElement, separators: () => readonly string[]): Field {
  const readList = createListReader()
  let list: OptionList
  /** The text holds only values, so this is what keeps the label that a server gave for one. */
  let held = new Map<string, OptionItem>()

  function relist(): void {
    list = readList(input.list, false)
  }

  function values(): string[] {
    const pieces = separators().reduce((texts, each) => texts.flatMap((text) => text.split(each)), [input.value])
    return [...new Set(pieces.map((piece) => piece.trim()).filter(Boolean))]
  }

  function hold(items: readonly OptionItem[]): void {
    held = new Map(items.map((item) => [String(item.value), item]))
  }

  relist()
  return {
    element: input,
    relist,
    relistStyles() {},
    read() {
      const selected = values().map((value) => list.byValue.get(value) ?? held.get(value) ?? {value, label: value})
      hold(selected)
      const {readOnly, placeholder: prompt} = input
      return {items: list.items, selected, multiple: true, readOnly, prompt, canBeEmptied: true, hasSections: false}
    },
    write(items) {
      const before = values()
      hold(items)
      if (same(before, [...held.keys()])) return false
      input.value = [...held.keys()].join(separators()[0])
      return !same(before, values())
    },
    isDisabled: ({option}) => !!option?.disabled,
    standsForNone: () => false,
    wasReset() {},
  }
}
