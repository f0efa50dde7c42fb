import {autoUpdate} from '@floating-ui/dom'
import type {Follower, Lifted} from '../../picker/position/types'
import {place} from './place'

/** Places the popup again whenever Floating UI sees it or its anchor move. */
export function follow(lifted: Lifted): Follower {
  let isFollowing = true
  let isPlacing = false
  let isOutdated = false
  let stopWatching: (() => void) | undefined
  // Floating UI answers later, perhaps after the popup has been put back.
  const set: Lifted['set'] = (values) => isFollowing && lifted.set(values)

  /** One at a time, since each reads the styles that the other would be writing. */
  async function placeUntilCurrent(): Promise<void> {
    isOutdated = true
    if (isPlacing) return
    isPlacing = true
    try {
      while (isOutdated && isFollowing) {
        isOutdated = false
        const taken = await place({...lifted, set}, lifted.beginPlacing())
        if (isFollowing) lifted.endPlacing(taken)
      }
    } finally {
      isPlacing = false
    }
  }

  return {
    update() {
      if (stopWatching) placeUntilCurrent()
      // Floating UI calls back at once.
      else stopWatching = autoUpdate(lifted.anchor, lifted.popup, placeUntilCurrent)
    },
    stop() {
      isFollowing = false
      stopWatching?.()
    },
  }
}
