import {rootOf} from '../../page/elements'
import type {Stop} from '../../page/listening'
import {afterAnimations, skipsMotion} from './animations'
import {isFrozen} from './frozen'
import {createMarks, makeInert} from './marks'

/** Makes a closing popup inert, and calls back when it has finished leaving. */
export function watchExit(popup: HTMLElement, menu: HTMLElement, onEnd: () => void): Stop {
  const marks = createMarks()
  const observer = new MutationObserver(follow)
  let stopWaiting: Stop | undefined
  let isStopped = false

  function follow(): void {
    if (!popup.isConnected || skipsMotion(popup)) {
      onEnd()
      return
    }
    makeInert(popup, marks)
    // Whoever has frozen the popup animates it in ways that cannot be seen from here, and removes it afterwards.
    if (isFrozen(popup)) for (const part of [popup, menu]) marks.add(part, 'data-closing')
    else stopWaiting ??= afterAnimations(popup, menu, onEnd)
  }

  function start(): void {
    if (isStopped) return
    observer.observe(rootOf(popup), {subtree: true, childList: true, attributeFilter: ['data-open', 'data-lingering']})
    follow()
  }

  // By then focus has left the popup, and the owner's own effects have begun their animations.
  queueMicrotask(start)
  return () => {
    isStopped = true
    observer.disconnect()
    stopWaiting?.()
    marks.remove()
  }
}
