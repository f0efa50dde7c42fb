import {isComposing, type KeyEvent} from './keys'
import {listen, type Stop} from './listening'
import {nativeOf} from './props'

const claimed = /* @__PURE__ */ new WeakSet<Event>()

/**
 * Radix and its like close a dialog on an Escape that they hear on the document, before it reaches its target, unless
 * its default is prevented by then. Only the window hears it sooner.
 */
export function claimEscape(view: Window, isOurs: (target: EventTarget | undefined) => boolean): Stop {
  function onKeyDown(event: Event): void {
    // What is heard as `keydown` is a keyboard event.
    const keyEvent = event as KeyboardEvent
    if (keyEvent.key !== 'Escape' || event.defaultPrevented || !isOurs(event.composedPath()[0])) return
    // An input method needs the default, with which it cancels its composition.
    if (isComposing(keyEvent)) event.stopPropagation()
    else event.preventDefault()
    claimed.add(event)
  }
  return listen(view, 'keydown', onKeyDown, true)
}

/** Whether someone else has dealt with this key. */
export const isHandled = (event: KeyEvent): boolean => event.defaultPrevented && !claimed.has(nativeOf(event))
