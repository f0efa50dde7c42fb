import {typedWordIn} from '@detent/core'
import {rootOf} from '../../page/elements'
import {listen, stopAll} from '../../page/listening'
import type {Extension} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {positionWith} from '../../picker/position'
import {choosePlace} from '../../picker/position/choose'
import {fixedBoxOf, originOf} from '../../picker/position/coordinates'
import type {Follower, Lifted} from '../../picker/position/types'
import {watchRoom} from '../../picker/position/watch-room'
import {createTextMeasurer, type TextField} from './text-box'

/** CSS cannot anchor to a word, so a script follows it as the page or the text scrolls. */
function follow(lifted: Lifted): Follower {
  const {anchor, popup, set, beginPlacing, endPlacing} = lifted
  const viewport = popup.ownerDocument.defaultView?.visualViewport
  // A simulated DOM has no viewport, and no layout to measure.
  if (!viewport) return {update: () => endPlacing(beginPlacing()), stop() {}}

  const {update, stop} = watchRoom(lifted, viewport, () => {
    set({top: '0'})
    const preferred = beginPlacing()
    const [placement, x, y] = choosePlace(lifted, preferred, fixedBoxOf(lifted, viewport), viewport)
    const origin = originOf(popup)
    set({left: `${x - origin.x}px`, top: `${y - origin.y}px`})
    return placement
  })
  // These events happen to an element or a document, and do not leave a shadow root.
  const onEvent = ({target}: Event): unknown => popup.contains(target as Node) || update()
  const listeners = ['scroll', 'animationend', 'transitionend'].flatMap((type) =>
    [popup.ownerDocument, rootOf(anchor)].map((root) => listen(root, type, onEvent, true)),
  )
  let frame = 0
  return {
    update() {
      update()
      // WebKit scrolls an input to its caret later, and sends no event for that.
      const {scrollLeft} = anchor
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(() => {
        frame = requestAnimationFrame(() => anchor.scrollLeft === scrollLeft || update())
      })
    },
    stop: stopAll([stop, ...listeners, () => cancelAnimationFrame(frame)]),
  }
}

/** Keeps the popup by the word that is being typed. */
export function placeAtWord(widget: PickerWidget<unknown>): Extension {
  const boxIn = createTextMeasurer()
  /** It outlasts the word, for a popup that is still fading out. */
  let word = {start: 0, end: 0}
  return positionWith(follow, widget, {
    element: () => widget.parts.get('input'),
    box(field) {
      word = typedWordIn(widget.getSnapshot().context) ?? word
      // The input part is a text field.
      return boxIn(field as TextField, word.start, word.end)
    },
  })
}
