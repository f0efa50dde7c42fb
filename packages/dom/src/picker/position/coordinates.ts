import {pixelsIn, styleOf} from '../../page/elements'
import type {Lifted} from './types'

/** The anchor's rectangle, from the corner at which `position: fixed` starts. */
export function fixedBoxOf({anchor, anchorBox}: Lifted, viewport: VisualViewport): DOMRect {
  const box = anchorBox()
  const {documentElement: page} = anchor.ownerDocument
  const {left, right} = page.getBoundingClientRect()
  // Chromium measures from outside a scrollbar on the left, which is what moves both edges of the page.
  box.x -= Math.max(0, Math.min(left, right - page.clientWidth) + page.scrollLeft)
  // Safari measures from the corner of what pinching or an on-screen keyboard leaves in view.
  if (CSS.supports('-webkit-backdrop-filter:none')) {
    box.x += viewport.offsetLeft
    box.y += viewport.offsetTop
  }
  return box
}

/** Where the popup is while its `left` and `top` are 0. Outside the top layer, a transformed ancestor moves it. */
export function originOf(popup: HTMLElement): {x: number; y: number} {
  const style = styleOf(popup)
  return popup.popover ? {x: pixelsIn(style?.marginLeft), y: pixelsIn(style?.marginTop)} : popup.getBoundingClientRect()
}
