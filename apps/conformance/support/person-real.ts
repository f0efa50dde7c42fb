import {cdp, userEvent} from 'vitest/browser'
import {settle} from './settle'

export const isRealBrowser = true

/** Keys in user-event's notation, such as `ap{ArrowDown}{Shift>}{Tab}{/Shift}`. */
export async function press(keys) {
  await userEvent.keyboard(keys)
  await settle()
}

/** The element's centre, or a point at these fractions of its size, in the coordinates of the outermost page. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const {left, top, width, height} = element.getBoundingClientRect()
  let point = {x: left + width * across, y: top + height * down}
  for (
    let frame = element.ownerDocument.defaultView.frameElement;
    frame;
    frame = frame.ownerDocument.defaultView.frameElement
  ) {
    const box = frame.getBoundingClientRect()
    const scale = box.width / frame.offsetWidth
    point = {x: box.left + (frame.clientLeft + point.x) * scale, y: box.top + (frame.clientTop + point.y) * scale}
  }
  return point
}

export const devTools = (method, parameters) => cdp().send(method, parameters)
const mouse = (type, point, more) => devTools('Input.dispatchMouseEvent', {type, ...point, ...more})
let hasMoved = false

export async function clickAt(point, {shift = false} = {}) {
  const button = {button: 'left', clickCount: 1, modifiers: shift ? 8 : 0}
  hasMoved = true
  await mouse('mouseMoved', point)
  // Each waits for the last: calls that are sent together can overtake one another.
  for (const type of ['mousePressed', 'mouseReleased']) await mouse(type, point, button)
  await settle()
}

export const click = (element, options) => clickAt(pointIn(element), options)

export async function hover(element) {
  hasMoved = true
  await mouse('mouseMoved', pointIn(element))
  await settle()
}

export async function restPointer() {
  if (hasMoved) await mouse('mouseMoved', {x: 990, y: 1})
  hasMoved = false
}
