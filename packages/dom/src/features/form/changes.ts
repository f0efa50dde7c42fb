import {
  customTextOf,
  isByProgram,
  type PickerEventType,
  type PickerTypes,
  type Step,
  same,
  wantedSelectionOf,
} from '@detent/core'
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
  function signatureOf(selection = getSnapshot().context.selection): string {
    return JSON.stringify(valuesOf(selection, customTextOf(getSnapshot().context), getOptions()))
  }

  /** The value that the form last heard of, or that a program has set since. */
  let known = signatureOf()
  /** The value that the person asked for, until the form has been told. */
  let asked: string | undefined
  let isJustAsked = false

  return {
    follow(step) {
      const {event, before, after} = step
      if (isByProgram(event)) {
        const changes = after.context.selection !== before.context.selection || setsText.includes(event.type)
        if (changes && signatureOf() !== asked) [known, asked] = [signatureOf(), undefined]
        return
      }
      const wanted = wantedSelectionOf(step)
      const picks = !same(wanted.keys(), before.context.selection.keys())
      if (!picks && !endsEditing.includes(event.type)) return
      const next = signatureOf(wanted)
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
