import type {TagEvent} from '@detent/core'
import {chordOf, type KeyEvent} from '../page/keys'

/** "Back" and "Forward" are Left and Right as the writing direction has them. */
const tagKeys: Record<string, Exclude<TagEvent, {index: number}>['type']> = {
  Back: 'tag.previous',
  Forward: 'tag.next',
  Home: 'tag.first',
  End: 'tag.last',
  Delete: 'tag.delete',
  Backspace: 'tag.backspace',
}

/** From the start of the control's text. */
const towardsTagKeys: Record<string, 'tag.enter' | 'tag.deleteLast'> = {Back: 'tag.enter', Backspace: 'tag.deleteLast'}

/** The chart event for a key on a tag. With a control to go on to, the keys do not wrap. */
export function tagEventFor(event: KeyEvent, wrap: boolean): TagEvent | undefined {
  const type = tagKeys[chordOf(event)]
  return type && {type, wrap}
}

/** The chart event for a key that leads from the control to its tags. */
export function towardsTagsEventFor(event: KeyEvent): TagEvent | undefined {
  const type = towardsTagKeys[chordOf(event)]
  // A control that is not an input has neither text nor a caret.
  const {selectionEnd, value} = event.target as Partial<HTMLInputElement>
  // A Backspace that is held down to clear the text stops there.
  const keepsTags = type === 'tag.deleteLast' && (event.repeat || (selectionEnd !== undefined && value))
  return type && !selectionEnd && !event.shiftKey && !keepsTags ? {type} : undefined
}
