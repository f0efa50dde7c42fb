import {rootOf} from './elements'
import {listen, type Stop, stopAll} from './listening'

/**
 * Reports a press anywhere but in these elements, whichever documents and shadow roots they are in. It returns what
 * stops listening.
 */
export function watchOutsidePress(
  elements: Element[],
  isInside: (target: EventTarget | undefined) => boolean,
  onPress: () => void,
): Stop {
  const roots = [...new Set(elements.flatMap((element) => [rootOf(element), element.ownerDocument]))]
  // A finger that scrolls the page ends in `pointercancel`, and iOS sends no mouse events for a tap on plain content.
  // An element that cancels `pointerdown`, as a drag handle does, gets no mouse events at all.
  const types = ['pointerdown', 'mousedown', 'pointerup']
  let isReported = false

  function isPress({type, pointerType}: Partial<PointerEvent>): boolean {
    const wasReported = isReported
    isReported = type === 'pointerdown' && pointerType === 'mouse'
    if (type === 'mousedown') return !wasReported
    return isReported || (type === 'pointerup' && (pointerType === 'touch' || pointerType === 'pen'))
  }

  function listener(event: Event): void {
    const [target] = event.composedPath()
    // A closed shadow root shows only its host to the document; the root's own listener sees more.
    const isHiddenByHost = roots.some((root) => 'host' in root && root.host === target && root.mode === 'closed')
    if (isPress(event) && !isHiddenByHost && !isInside(target)) onPress()
  }

  return stopAll(roots.flatMap((root) => types.map((type) => listen(root, type, listener, true))))
}
