import type {PickerContext} from '../../picker/context'
import type {PickerEvent} from '../../picker/events'

/** An event that came before its turn, with the text and the rows that the person saw then. */
export interface EarlyEvent {
  event: PickerEvent<unknown>
  seen: PickerContext<unknown>
}

/** Whether it adds to the end of the text or takes its last letter away, which can be done to another text too. */
export function editsEnd({event, seen}: EarlyEvent): boolean {
  if (event.type !== 'input.change' || seen.completion) return false
  const {inputValue, appended, caret = inputValue.length} = event
  const deletes = !appended && inputValue === seen.inputValue.slice(0, -1)
  return caret === inputValue.length && (deletes || inputValue.startsWith(seen.inputValue))
}

/** The event that means the same now, when the keys before it may have changed the text and moved the rows. */
export function broughtUpToDate(early: EarlyEvent, now: PickerContext<unknown>): PickerEvent<unknown> {
  const {event, seen} = early
  if (event.type === 'input.change' && editsEnd(early)) {
    const added = event.inputValue.slice(seen.inputValue.length)
    const inputValue =
      event.inputValue.length < seen.inputValue.length ? now.inputValue.slice(0, -1) : now.inputValue + added
    return {...event, inputValue, caret: inputValue.length}
  }
  const row = 'position' in event && seen.list.rowAt(event.position ?? -1)
  return row ? {...event, position: now.list.follow(row)} : event
}
