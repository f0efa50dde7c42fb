import type {Stop} from '../../page/listening'

declare const process: {env: {NODE_ENV?: string}}

// Motion's `AnimatePresence` and its like keep a removed element in the page, frozen with the props that it had last.

/** Whether the popup of a closed picker still has the props of an open one. */
export const isFrozen = (popup: HTMLElement): boolean => popup.hasAttribute('data-open')

/** Whether a popup that is no longer shown has missed the props that would hide it. */
export const isLeftBehind = (popup: HTMLElement): boolean => isFrozen(popup) || popup.hasAttribute('data-closing')

function warnIfKeptLate(popup: HTMLElement): void {
  if (!popup.isConnected || !popup.hasAttribute('data-closing')) return
  console.warn(
    'Detent: `animated` hid a popup that stayed in the page after `isShown`. Inside `AnimatePresence`, mount it while `isOpen`.',
  )
}

/** Hides a popup that nothing holds in place any more. `hidden` would lose to the author's own `display`. */
export function hideLeftBehind(popup: HTMLElement): Stop {
  const {display} = popup.style
  const timer = process.env.NODE_ENV !== 'production' ? setTimeout(warnIfKeptLate, 0, popup) : undefined
  popup.style.display = 'none'
  return () => {
    clearTimeout(timer)
    popup.style.display = display
  }
}
