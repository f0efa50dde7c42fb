import {type CreateFeature, creatable as creatableRows, valuesIn} from '@detent/core'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'

function extend({getOptions, getSnapshot, send}: PickerWidget<unknown>): Extension {
  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? ''
    if (!getOptions().multiple || !valuesIn(pasted)) return
    // The input part is a text input.
    const {value, selectionStart, selectionEnd} = event.target as HTMLInputElement
    const text = value.slice(0, selectionStart ?? 0) + pasted + value.slice(selectionEnd ?? 0)
    const texts = valuesIn(text) ?? []
    const paste = {type: 'input.paste', texts, text} as const
    if (!texts.length || !getSnapshot().can(paste)) return
    event.preventDefault()
    send(paste)
  }
  return {props: (part) => (part === 'input' ? {onPaste} : undefined)}
}

/**
 * Offers a `create` row where the text names no item. `toItem` may be async; if it fails, the text stays. In a
 * multiple picker, pasting a list that is split by commas, tabs or lines adds each value.
 */
export function creatable<Item>(toItem: (text: string) => Item | PromiseLike<Item>): CreateFeature<Item> & PageFeature {
  return {...creatableRows(toItem), extend}
}
