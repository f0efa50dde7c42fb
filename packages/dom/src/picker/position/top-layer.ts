import {parentOf} from '../../page/elements'
import {listen, type Stop, stopAll} from '../../page/listening'

/** Puts the popup above all that is in the top layer so far. */
export function raise(popup: HTMLElement): void {
  if (!popup.isConnected || !popup.showPopover) return
  if (popup.matches(':popover-open')) popup.hidePopover()
  popup.showPopover()
}

/** Takes the popup out of the top layer. Firefox drops a popover that ceases to be one, so that waits while it lingers. */
export function lower(popup: HTMLElement): void {
  if (!popup.hasAttribute('data-lingering')) {
    popup.removeAttribute('popover')
    return
  }
  popup.hidePopover?.()
  const observer = new MutationObserver(() => {
    if (popup.hasAttribute('data-lingering')) return
    observer.disconnect()
    // It may have been raised again since.
    if (!popup.hasAttribute('data-open')) popup.removeAttribute('popover')
  })
  observer.observe(popup, {attributeFilter: ['data-lingering']})
}

/** Hears when a dialog or a popover around the popup opens, since what enters the top layer last is drawn on top. */
export function onCovered(popup: HTMLElement, listener: () => void): Stop {
  // Only the newest browsers send `toggle` to a dialog.
  const dialogs = new MutationObserver(listener)
  const stops = [() => dialogs.disconnect()]
  for (let ancestor = parentOf(popup); ancestor; ancestor = parentOf(ancestor)) {
    if (ancestor.localName === 'dialog') dialogs.observe(ancestor, {attributeFilter: ['open']})
    if (ancestor.hasAttribute('popover')) stops.push(listen(ancestor, 'toggle', listener))
  }
  return stopAll(stops)
}
