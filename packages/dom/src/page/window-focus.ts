import {activeElementOf, rootOf} from './elements'
import {listen, type Stop} from './listening'

/** Whether focus is in this document, or in one around it that can be asked. */
function isInPage(page: Document): boolean {
  const outer = page.defaultView?.frameElement?.ownerDocument
  return page.hasFocus() || (!!outer && isInPage(outer))
}

/** A browser blurs the focused element when the person goes to another tab or window, and focuses it on their return. */
export interface WindowFocus {
  /** Whether this blur is only the window's. `onMoved` is called if focus is elsewhere when the window returns. */
  leaves(element: Element, onMoved: () => void): boolean
  /** Whether this focus is only the window's return. */
  returns(target: EventTarget | null | undefined): boolean
  stop: Stop
}

export function createWindowFocus(): WindowFocus {
  let waiting: Element | undefined
  let stopListening: Stop | undefined
  const isActive = (element: Element): boolean => activeElementOf(rootOf(element)) === element

  function stop(): void {
    stopListening?.()
    waiting = undefined
  }

  return {
    leaves(element, onMoved) {
      const view = element.ownerDocument?.defaultView
      stop()
      if (!view || !isActive(element) || isInPage(element.ownerDocument)) return false
      waiting = element
      // A script that moves focus while the window is away causes no blur.
      stopListening = listen(view, 'focus', () => {
        if (isActive(element)) return
        stop()
        onMoved()
      })
      return true
    },
    returns(target) {
      const isReturn = !!waiting && target === waiting
      if (isReturn) stop()
      return isReturn
    },
    stop,
  }
}
