import {mentionPickedIn} from '@detent/core'
import {activeElementOf, rootOf} from '../../page/elements'
import type {PickerWidget} from '../../picker/picker-widget'
import type {TextField} from './text-box'

/** Carries the chart's edits over to the field, with its undo history and its caret intact. */
export interface Writer {
  /** Whether the `input` event that arrives now tells of a pick that the chart knows of already. */
  isWriting(): boolean
  rendered(): void
}

const hasFocus = (field: TextField): boolean => activeElementOf(rootOf(field)) === field

export function createWriter(widget: PickerWidget<unknown>, getField: () => TextField | undefined): Writer {
  let isWriting = false
  /** Where the caret belongs once the field has this text. Setting a field's value sends its caret to the end. */
  let wanted: {text: string; caret: number} | undefined

  /** A browser forgets its undo history when a script sets the value. Only this old command edits as a person does. */
  function write(field: TextField, start: number, end: number, text: string): void {
    isWriting = true
    try {
      field.setSelectionRange(start, end)
      field.ownerDocument.execCommand?.(text ? 'insertText' : 'delete', false, text)
    } finally {
      isWriting = false
    }
  }

  widget.onStep((step) => {
    const {event, before} = step
    const [field, pick] = [getField(), mentionPickedIn(step)]
    const text = step.wanted.inputValue
    if (event.type === 'input.change')
      wanted = event.composing || event.caret === undefined ? undefined : {text, caret: event.caret}
    if (!pick || !field) return
    const old = before.context.inputValue
    // A `stateReducer` may have rewritten the pick, and the framework then sets the text that it gave.
    const isAsPicked = text === old.slice(0, pick.start) + pick.text + old.slice(pick.end)
    wanted = {text, caret: Math.max(0, text.length - (old.length - pick.end))}
    if (isAsPicked && field.value === old && hasFocus(field)) write(field, pick.start, pick.end, pick.text)
  })

  return {
    // The field may have cut the text short at its `maxlength`, as it does a paste. That is news to the chart.
    isWriting: () => isWriting && getField()?.value === wanted?.text,
    rendered() {
      const field = getField()
      // The owner of a controlled text may accept it a render later.
      if (!wanted || field?.value !== wanted.text || widget.getState().inputValue !== wanted.text) return
      if (field.selectionEnd !== wanted.caret && hasFocus(field)) field.setSelectionRange(wanted.caret, wanted.caret)
      wanted = undefined
    },
  }
}
