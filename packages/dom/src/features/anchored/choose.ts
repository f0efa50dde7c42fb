import {styleOf} from '../../page/elements'
import {fit, padding, pixelsIn} from '../../picker/position/fit'
import type {Lifted, Placement, Side} from '../../picker/position/types'

export const opposite = {top: 'bottom', bottom: 'top', left: 'right', right: 'left'} as const

export interface Spot {
  placement: Placement
  /** The popup's corner, in the coordinates of `getBoundingClientRect`. */
  left: number
  top: number
  /** The popup's edge that faces the anchor, and the one that is in line with it. They stay put as it changes size. */
  edges: [facing: Side, inLine: Side]
}

/** Sizes the popup for the side that it fits on, `preferred` if it can, and says where it goes. */
export function chooseSpot(lifted: Lifted, preferred: Placement, viewport: VisualViewport): Spot {
  const {anchor, popup} = lifted
  const own = styleOf(popup)
  const box = anchor.getBoundingClientRect()
  // A placement is a side, and perhaps an alignment.
  let [side, alignment] = preferred.split('-') as [Side, string?]
  const isVertical = side === 'top' || side === 'bottom'
  const gap = isVertical ? pixelsIn(own?.marginTop) : 0
  const top = viewport.offsetTop + padding
  const left = viewport.offsetLeft + padding
  const width = viewport.width - 2 * padding
  const height = viewport.height - 2 * padding
  const room = {
    top: box.top - top - gap,
    bottom: top + height - box.bottom - gap,
    left: box.left - left,
    right: left + width - box.right,
  }
  // Unlike its rectangle, these leave out the transform of a popup that animates.
  const depth = (): number => pixelsIn(isVertical ? own?.height : own?.width)
  if (room[side] < Math.min(depth(), room[opposite[side]])) side = opposite[side]
  fit(lifted, isVertical ? width : room[side], isVertical ? room[side] : height)
  const across = box[side] + (side === 'top' || side === 'left' ? -gap - depth() : gap)

  const [first, min, span] = isVertical ? (['left', left, width] as const) : (['top', top, height] as const)
  const length = pixelsIn(isVertical ? own?.width : own?.height)
  const [atFirst, atLast] = [box[first], box[opposite[first]] - length]
  const [start, end] = isVertical && own?.direction === 'rtl' ? [atLast, atFirst] : [atFirst, atLast]
  const shifted = (at: number): number => Math.max(min, Math.min(at, min + span - length))
  const fits = (at: number): boolean => shifted(at) === at
  if (alignment && fits(start) !== fits(end)) alignment = fits(start) ? 'start' : 'end'
  const aligned = alignment ? (alignment === 'start' ? start : end) : (start + end) / 2
  const along = shifted(aligned)

  return {
    placement: alignment ? `${side}-${alignment as 'start'}` : side,
    left: isVertical ? along : across,
    top: isVertical ? across : along,
    edges: [opposite[side], aligned === atFirst ? first : opposite[first]],
  }
}
