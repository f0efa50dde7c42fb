import type {Parts} from './parts'
import {createWindowFocus} from './window-focus'

/** Notices when the element that has focus leaves the page, as a removed tag or an unmounted search field does. */
export interface FocusKeeper {
  /** Remembers where in the widget focus is now. */
  note(): void
  forget(): void
  /** Whether that element has since gone, and left focus nowhere. */
  isLost(): boolean
  /**
   * Calls back once a blur is known to be the person's leaving of the element, and not of the window. Chromium also
   * blurs an element as it is removed or hidden, which can be told apart only a moment later.
   */
  afterBlur(event: Partial<FocusEvent>, onLeft: () => void): void
  /** Whether a focus event only says that the person is back from another tab or window. */
  isReturn(event: Partial<FocusEvent>): boolean
  /** The widget is out of sight for a while, as behind a Suspense fallback, or is back. */
  setHidden(isHidden: boolean): void
  stop(): void
}

const isNowhere = (page: Document): boolean => (page.activeElement ?? page.body) === page.body

export function createFocusKeeper(parts: Parts, focus: (element: HTMLElement) => void): FocusKeeper {
  const windowFocus = createWindowFocus()
  let focused: Element | null | undefined
  let hidden: {element?: HTMLElement; onLeft?(): void} | undefined
  return {
    note() {
      focused = parts.focused()
    },
    forget() {
      focused = undefined
    },
    isLost() {
      const page = focused?.ownerDocument
      return !!page && !focused?.isConnected && isNowhere(page)
    },
    afterBlur({target, relatedTarget}, onLeft) {
      // The target of a focus event is an element.
      const element = target as HTMLElement | undefined
      function check(): void {
        if (hidden && !relatedTarget) {
          hidden = {element, onLeft}
          return
        }
        if (element?.isConnected === false) return
        if (focused === element) focused = undefined
        onLeft()
      }
      if (!relatedTarget && element && windowFocus.leaves(element, check)) return
      if (relatedTarget || element === parts.control() || !element) check()
      else queueMicrotask(check)
    },
    isReturn: ({target}) => windowFocus.returns(target),
    setHidden(isHidden) {
      const {element, onLeft} = hidden ?? {}
      hidden = isHidden ? {} : undefined
      if (isHidden || !element?.isConnected) return
      if (isNowhere(element.ownerDocument)) focus(element)
      if (!parts.haveFocus()) onLeft?.()
    },
    stop: windowFocus.stop,
  }
}
