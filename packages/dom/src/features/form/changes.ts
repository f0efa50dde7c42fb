import {customTextOf, isByProgram, type PickerEventType, type PickerTypes, type Step} from '@detent/core'
import type {PickerWidget} from '../../picker/picker-widget'
import {dispatchChange} from './hidden-select'
import {valuesOf} from './values'

/** Tells the form of each change that a person makes, as a native select does, once the value is the field's. */
export interface Changes {
  follow(step: Step<PickerTypes<unknown>>): void
  rendered(select: HTMLSelectElement): void
  /** Whether the owner of a controlled selection has been asked for a change, and has not made it. */
  awaitsOwner(): boolean
  /** Whether the last change was asked for in the event that is being handled now. */
  isJustAsked(): boolean
}

const endsEditing: PickerEventType[] = ['blur', 'key.enter', 'input.commit', 'input.fill']
const setsText: PickerEventType[] = ['form.change', 'call.setInputValue', 'call.reset']

export function createChanges({getSnapshot, getOptions}: PickerWidget<unknown>): Changes {
  function signatureOf(
    items = getSnapshot().context.selection.items(),
    text = customTextOf(getSnapshot().context),
  ): string {
    return JSON.stringify(valuesOf(items, text, getOptions()))
  }

  /** The value that the form last heard of, or that a program has set since. */
  let known = signatureOf()
  /** The value that the person asked for, until the form has been told. */
  let asked: string | undefined
  let isJustAsked = false

  return {
    follow({event, before, after, wanted}) {
      const old = before.context.selection.items()
      if (isByProgram(event)) {
        const changes = after.context.selection !== before.context.selection || setsText.includes(event.type)
        if (changes && signatureOf() !== asked) [known, asked] = [signatureOf(), undefined]
        return
      }
      const picks = wanted.selectedItems ? wanted.selectedItems !== old : wanted.selectedItem !== (old[0] ?? null)
      if (!picks && !endsEditing.includes(event.type)) return
      const items = wanted.selectedItems ?? (wanted.selectedItem == null ? [] : [wanted.selectedItem])
      const next = signatureOf(items)
      // Leaving the widget does not take back a pick whose owner is late.
      if (picks || next !== known) asked = next === known ? undefined : next
      isJustAsked = true
      queueMicrotask(() => {
        isJustAsked = false
      })
    },
    rendered(select) {
      if (asked === undefined || asked !== signatureOf()) return
      ;[known, asked] = [asked, undefined]
      // By then a framework has finished its commit, so a listener may do whatever it would after a native change.
      queueMicrotask(() => dispatchChange(select))
    },
    awaitsOwner: () => asked !== undefined && asked !== signatureOf(),
    isJustAsked: () => isJustAsked,
  }
}
