import {rootOf} from '../../page/elements'
import {listen, oneAtATime, type Stop, stopAll} from '../../page/listening'
import {choosePlace} from '../../picker/position/choose'
import {fixedBoxOf, originOf} from '../../picker/position/coordinates'
import {overrideStyle} from '../../picker/position/overrides'
import type {Follower, Lifted} from '../../picker/position/types'
import {watchRoom} from '../../picker/position/watch-room'
import {nameAnchor} from './name-anchor'

/**
 * Ties the popup to its anchor with CSS, and the browser moves the two together. A script chooses the side and the
 * size, since `position-try` tells no script which side it took, and keeps the size that it found before a scroll.
 */
export function follow(lifted: Lifted): Follower {
  const {anchor, popup, set, beginPlacing, endPlacing} = lifted
  const viewport = popup.ownerDocument.defaultView?.visualViewport
  // A simulated DOM has no viewport, and no layout to measure.
  if (!viewport) return {update: () => endPlacing(beginPlacing()), stop() {}}
  let isTied = false

  // WebKitGTK 2.50 hangs if `position-anchor` stays while the last `anchor()` goes, so they only ever go together.
  const moveTo = (left: number, top: number): void =>
    set({'position-anchor': undefined, left: `${left}px`, top: `${top}px`})

  const tieAt = (left: number, top: number): void =>
    set({
      'position-anchor': nameAnchor(anchor, anchorStyle),
      'position-visibility': 'always',
      left: `calc(anchor(left) + ${left}px)`,
      top: `calc(anchor(top) + ${top}px)`,
    })

  /** A name does not reach out of a shadow root, and some browsers overlook the transforms around an anchor. */
  function tryToTie(left: number, top: number, box: DOMRect): void {
    moveTo(left, top)
    if (!CSS.supports('top:anchor(top)')) return
    const wanted = popup.getBoundingClientRect()
    tieAt(left - box.x, top - box.y)
    const found = popup.getBoundingClientRect()
    isTied = Math.hypot(found.x - wanted.x, found.y - wanted.y) < 2
    if (!isTied) moveTo(left, top)
  }

  const {update, stop} = watchRoom(lifted, viewport, () => {
    if (!isTied) moveTo(0, 0)
    const preferred = beginPlacing()
    const box = fixedBoxOf(lifted, viewport)
    const [placement, x, y] = choosePlace(lifted, preferred, box, viewport)
    const origin = originOf(popup)
    // A tie is checked only once, since just after a scroll a tied popup is still measured where it was.
    if (isTied) tieAt(x - origin.x - box.x, y - origin.y - box.y)
    else tryToTie(x - origin.x, y - origin.y, box)
    updateOnScroll(isTied ? undefined : 'scroll')
    return placement
  })
  const anchorStyle = overrideStyle(anchor, update)

  // These events happen to an element or a document, and do not leave a shadow root.
  const onEvent = ({target}: Event): unknown => popup.contains(target as Node) || update()
  const updateOn = (type: string): Stop =>
    stopAll([popup.ownerDocument, rootOf(anchor)].map((root) => listen(root, type, onEvent, true)))
  const updateOnScroll = oneAtATime(updateOn)

  return {
    update,
    // The anchor may have been measured in a dialog that was still sliding or growing.
    stop: stopAll([stop, updateOnScroll, updateOn('animationend'), updateOn('transitionend'), anchorStyle.stop]),
  }
}
