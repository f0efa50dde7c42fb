import {rootOf} from '../../page/elements'
import {type Stop, stopAll} from '../../page/listening'
import {afterAnimations, skipsMotion} from './animations'

/** Sets an attribute, and returns what takes it off again. One that is there already is left to whoever set it. */
export function mark(element: HTMLElement, name: string): Stop {
  if (element.hasAttribute(name)) return () => {}
  element.setAttribute(name, '')
  return () => element.removeAttribute(name)
}

/** Whether the element still has the props of an open popup, as one does that `AnimatePresence` keeps in the page. */
export const isFrozen = (popup: HTMLElement): boolean => popup.hasAttribute('data-open')

/** Makes a closing popup inert, and calls back when it has finished leaving. */
export function watchExit(popup: HTMLElement, menu: HTMLElement | undefined, onEnd: () => void): Stop {
  const stops: Stop[] = []
  let isStopped = false
  let isAnimating = false

  /** Whoever has frozen the popup animates it in ways of their own, and removes it afterwards. */
  function check(): void {
    if (!popup.isConnected) onEnd()
    else if (!isFrozen(popup) && !isAnimating) {
      isAnimating = true
      stops.push(afterAnimations(popup, menu, onEnd))
    }
  }

  function start(): void {
    if (isStopped) return
    const observer = new MutationObserver(check)
    observer.observe(rootOf(popup), {subtree: true, childList: true, attributeFilter: ['data-open']})
    // As a prop, `inert` would need another value for React 18 than for 19, and would not reach a frozen popup.
    stops.push(() => observer.disconnect(), mark(popup, 'inert'))
    if (isFrozen(popup)) for (const part of [popup, menu ?? popup]) stops.push(mark(part, 'data-closing'))
    check()
  }

  // By then focus has left the popup, and the owner's own effects have begun their animations.
  if (skipsMotion(popup)) onEnd()
  else queueMicrotask(start)
  return () => {
    isStopped = true
    stopAll(stops)()
  }
}
