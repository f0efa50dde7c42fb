import type {PickerTypes} from '@detent/core'
import {activeElementOf, rootOf} from '../page/elements'
import {chordOf, type KeyEvent} from '../page/keys'
import {nativeOf, type Synthetic} from '../page/props'
import type {Widget} from '../widget/types'

/** Turns what happens to the input's text into chart events. */
export interface TextHandlers {
  onChange(event: Synthetic<InputEvent>): void
  onInput(event: Synthetic<InputEvent>): void
  /** For a key that the list has no use for. */
  onKeyDown(event: KeyEvent): void
}

const movesCaret = /(Back|Forward|Home|End)$/
const mostUndoSteps = 100

/** Autofill sends real focus and input events to fields that never get focus. */
export function isAutofillFocus(event: Partial<Synthetic<FocusEvent>>): boolean {
  // The target of a focus event is an element.
  const target = event.target as Element
  return !!event.isTrusted && activeElementOf(rootOf(target)) !== target
}

/** Chromium and Safari give autofill no `inputType`. Firefox gives it the one of a spelling correction. */
function isAutofill({isTrusted, inputType}: InputEvent, input: Element): boolean {
  return isTrusted && (!inputType || (inputType === 'insertReplacementText' && input.matches(':autofill')))
}

export function createTextHandlers<Item>({getSnapshot, getOptions, send}: Widget<PickerTypes<Item>>): TextHandlers {
  // A browser forgets its undo history whenever a script sets the text, as inline completion does on every key.
  let past: string[] = []
  let future: string[] = []

  function remember(): void {
    const snapshot = getSnapshot()
    past = [...(snapshot.matches({text: 'showing'}) ? [] : past), snapshot.context.inputValue].slice(-mostUndoSteps)
    future = []
  }

  function travel(from: string[], to: string[]): void {
    const inputValue = from.pop()
    if (inputValue === undefined) return
    to.push(getSnapshot().context.inputValue)
    send({type: 'input.change', inputValue})
  }

  function onChange(event: Synthetic<InputEvent>): void {
    // The input part is a text input.
    const input = event.target as HTMLInputElement
    const {value, selectionEnd} = input
    const {inputType, isComposing: composing} = nativeOf(event)
    const {kind, inputValue, completion} = getSnapshot().context
    // Safari and Firefox repeat the text once more as a composition ends, which may be after a pick has ended it.
    if (value === inputValue && !completion && !composing) return
    if (kind === 'combobox' && isAutofill(nativeOf(event), input)) {
      send({type: 'input.fill', inputValue: value})
      return
    }
    if (getOptions().autocomplete === 'both' && !getSnapshot().matches({text: 'composing'})) remember()
    const appended = !!inputType?.startsWith('insert') && selectionEnd === value.length
    send({type: 'input.change', inputValue: value, appended, composing, caret: selectionEnd ?? undefined})
  }

  return {
    onChange,
    // React reports no change when the last letter of a completion is typed, as the value stays the same.
    onInput(event) {
      const {inputValue, completion} = getSnapshot().context
      // The input part is a text input.
      if (completion && (event.target as HTMLInputElement).value === inputValue + completion) onChange(event)
    },
    onKeyDown(event) {
      if (getOptions().autocomplete !== 'both') return
      const {inputValue, completion} = getSnapshot().context
      const chord = chordOf(event)
      const redoes = chord === 'Mod+y' || (chord === 'Mod+z' && event.shiftKey)
      if (completion && movesCaret.test(chord)) {
        remember()
        send({type: 'input.acceptCompletion'})
      } else if ((redoes || chord === 'Mod+z') && (future.length || !getSnapshot().matches({text: 'showing'}))) {
        event.preventDefault()
        if (redoes) travel(future, past)
        else if (completion) send({type: 'input.change', inputValue})
        else travel(past, future)
      }
    },
  }
}
