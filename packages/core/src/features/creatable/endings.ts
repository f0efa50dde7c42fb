import type {Step} from '../../engine/chart'
import type {PickerContext} from '../../picker/context'
import type {PickerEvent} from '../../picker/events'
import {wantedSelectionOf} from '../../picker/selected-keys'
import type {PickerStore, PickerTypes} from '../../picker/snapshot'
import {textNamesSelection, typedText} from '../../picker/typed-text'
import {linesIn, valuesOf} from './pasted'

// A separator, and leaving the widget, end a value. The chart takes what they end as it takes a paste.

/** The event that makes the text into values. */
export function pasteOf<Item>(text: string, {options}: PickerContext<Item>): PickerEvent<Item> & {type: 'input.paste'} {
  const separators = options().create?.separators
  if (!separators) return {type: 'input.paste', texts: [text.trim()].filter(Boolean)}
  return {type: 'input.paste', texts: linesIn(text, separators).flatMap((line) => valuesOf(line)), text}
}

/** It looks at the text and not at keys, which the keyboards of phones do not report. */
export function interceptSeparator(store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean {
  const snapshot = store.getSnapshot()
  const {inputValue, options} = snapshot.context
  const separators = options().create?.separators
  const isTyped = event.type === 'input.change' && !event.composing
  const wasComposing = snapshot.matches({text: 'composing'})
  if (!separators || !(isTyped || (event.type === 'input.compositionEnd' && wasComposing))) return false
  const text = isTyped ? event.inputValue : inputValue
  const countIn = (some: string): number => separators.reduce((sum, each) => sum + some.split(each).length - 1, 0)
  // Values that failed come back with separators between them, and have to be editable.
  if (countIn(text) <= (wasComposing ? 0 : countIn(inputValue))) return false
  const paste = pasteOf(text, snapshot.context)
  if (!snapshot.can(paste)) return false
  // The text goes at once, so that the next value can be typed while this one is being made.
  store.send({type: 'input.change', inputValue: ''})
  if (paste.texts.length) store.send(paste)
  return true
}

/** With `onLeave`, makes values of a text that the end of the editing has found no other use for. */
export function createOnLeaving(store: PickerStore<unknown>, step: Step<PickerTypes<unknown>>): void {
  const {context} = step.before
  const {create, confirm} = context.options()
  // Leaving discards a draft, and so would discard the new item.
  if (!create?.onLeave || confirm || (step.event.type !== 'blur' && step.event.type !== 'input.commit')) return
  const paste = pasteOf(typedText(context), context)
  const hasPicked = wantedSelectionOf(step)
    .items()
    .some((item) => !context.selection.has(item))
  // Where Tab has chosen the create row, the texts are on their way already.
  const hasBegun = step.after.matches({rows: 'creating'}) && step.after.context.creation !== context.creation
  if (paste.texts.length && !hasPicked && !hasBegun && !textNamesSelection(context)) store.send(paste)
}
