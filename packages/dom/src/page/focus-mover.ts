import {activeElementOf, rootOf} from './elements'
import type {Parts} from './parts'

/** Moves focus without it counting as the person's doing. */
export function createFocusMover(parts: Parts): {
  focus(element: HTMLElement | undefined): void
  isMovingFocus(): boolean
} {
  let isMoving = false
  return {
    focus(element) {
      if (!element || activeElementOf(rootOf(element)) === element) return
      isMoving = true
      try {
        // Whatever lies in the popup may not be in its place yet.
        element.focus({preventScroll: !!parts.get('popup')?.contains(element)})
      } finally {
        isMoving = false
      }
    },
    isMovingFocus: () => isMoving,
  }
}
