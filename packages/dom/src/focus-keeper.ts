import {activeElementOf, rootOf} from './elements'
import type {Parts} from './parts'

/** Notices when the element that has focus leaves the page, as a removed tag or an unmounted search field does. */
export interface FocusKeeper {
  /** Remembers where in the widget focus is now. */
  note(): void
  forget(): void
  /** Whether that element has since gone, and left focus nowhere. */
  isLost(): boolean
  /**
   * Calls back once a blur is known to be the person's. Chromium also blurs an element as it is removed, which can be
   * told apart only a moment later.
   */
  afterBlur(event: Partial<FocusEvent>, onLeft: () => void): void
}

export function createFocusKeeper(parts: Parts): FocusKeeper {
  let focused: Element | null | undefined
  return {
    note() {
      focused = parts
        .all()
        .map((element) => activeElementOf(rootOf(element)))
        .find(parts.contain)
    },
    forget() {
      focused = undefined
    },
    isLost() {
      const page = focused?.ownerDocument
      return !!page && !focused?.isConnected && (page.activeElement ?? page.body) === page.body
    },
    afterBlur({target, relatedTarget}, onLeft) {
      // The target of a focus event is an element.
      const element = target as Element | undefined
      function check(): void {
        if (element?.isConnected === false) return
        if (focused === element) focused = undefined
        onLeft()
      }
      if (relatedTarget || element === parts.control() || !element) check()
      else queueMicrotask(check)
    },
  }
}
