import {nativeOf, type Synthetic} from './props'

/**
 * Returns a test for mouse moves that no person made: Safari sends one when the list scrolls under a resting pointer,
 * which would take the highlight from the keyboard.
 */
export function createStillnessTest(): (event: Synthetic<MouseEvent>) => boolean {
  let last = ''
  return (event) => {
    const {isTrusted, clientX, clientY} = nativeOf(event)
    const isStill = isTrusted && last === `${clientX},${clientY}`
    last = `${clientX},${clientY}`
    return isStill
  }
}

/** Keeps focus where it is on a press, unless the press is on something to type in or to open. */
export function keepFocus(event: MouseEvent): void {
  // The target of a mouse event is an element.
  const target = event.target as Element
  const needsFocus = 'input:not([type=checkbox],[type=radio],[type=button]),textarea,select,[contenteditable]'
  if (!target.closest(needsFocus)) event.preventDefault()
}
