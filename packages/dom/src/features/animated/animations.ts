import type {Stop} from '../../page/listening'

/** How long after an animation was due to end it is looked at again. */
const graceMilliseconds = 250

/** Whether nobody would see the element animate, or wants to. */
export function skipsMotion(element: HTMLElement): boolean {
  const {hidden, defaultView} = element.ownerDocument
  return hidden || !!defaultView?.matchMedia?.('(prefers-reduced-motion: reduce)').matches
}

/** It is not finite for a spinner, and no number for an animation that scrolling drives. */
const endOf = ({effect}: Animation): number => Number(effect?.getComputedTiming().endTime)

const isRunning = ({playState}: Animation): boolean => playState === 'running'

/** The popup's and the menu's own animations, and those inside that the closing has set off. */
function exitsOf(popup: HTMLElement, menu: HTMLElement): Animation[] {
  return popup.getAnimations({subtree: true}).filter((animation) => {
    if (!isRunning(animation) || !Number.isFinite(endOf(animation))) return false
    // An element's animations all have keyframes.
    const {target} = animation.effect as KeyframeEffect
    if (target === popup || target === menu) return true
    // A row changes colour as it is picked, or as the pointer leaves it.
    const isRowTransition = 'transitionProperty' in animation && target?.closest('[role=option],[role=treeitem]')
    return !isRowTransition && !animation.currentTime
  })
}

/** Calls back once the popup's exit has finished or been cancelled, and at once if it has none. */
export function afterAnimations(popup: HTMLElement, menu: HTMLElement, onEnd: () => void): Stop {
  const exits = exitsOf(popup, menu)
  let isWaiting = true
  let timer: ReturnType<typeof setTimeout> | undefined

  // No promise settles for an animation that has been paused, or in a tab that draws no frames.
  function check(): void {
    const running = exits.filter(isRunning)
    if (!running.length || skipsMotion(popup)) onEnd()
    else timer = setTimeout(check, Math.max(...running.map(endOf)) + graceMilliseconds)
  }

  if (exits.length) Promise.allSettled(exits.map(({finished}) => finished)).then(() => isWaiting && onEnd())
  check()
  return () => {
    isWaiting = false
    clearTimeout(timer)
  }
}
