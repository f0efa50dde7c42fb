import {pixelsIn, styleOf} from '../../page/elements'
import {fit, padding} from './fit'
import type {Lifted, Placement, Side} from './types'

const opposite = {top: 'bottom', bottom: 'top', left: 'right', right: 'left'} as const

/** Where the popup went, and its top left corner. */
type Choice = [placement: Placement, left: number, top: number]

/** Sizes the popup for its side of the anchor's `box`, which is the preferred one if it fits there, and says where it goes. */
export function choosePlace(lifted: Lifted, preferred: Placement, box: DOMRect, viewport: VisualViewport): Choice {
  const style = styleOf(lifted.popup)
  // A placement is a side, and perhaps an alignment.
  let [side, alignment] = preferred.split('-') as [Side, ('start' | 'end')?]
  const isVertical = side === 'top' || side === 'bottom'
  const gap = isVertical ? pixelsIn(style?.marginTop) : 0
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
  // Unlike the popup's rectangle, its computed size leaves out the transform of an animation.
  const depth = (): number => pixelsIn(isVertical ? style?.height : style?.width)
  if (room[side] < Math.min(depth(), room[opposite[side]])) side = opposite[side]
  fit(lifted, isVertical ? width : room[side], isVertical ? room[side] : height)
  const across = box[side] + (side === 'top' || side === 'left' ? -gap - depth() : gap)

  const length = pixelsIn(isVertical ? style?.width : style?.height)
  const [min, span] = isVertical ? [left, width] : [top, height]
  const inLine = isVertical ? [box.left, box.right - length] : [box.top, box.bottom - length]
  const [start = 0, end = 0] = isVertical && style?.direction === 'rtl' ? inLine.reverse() : inLine
  const shifted = (at: number): number => Math.max(min, Math.min(at, min + span - length))
  const fits = (at: number): boolean => shifted(at) === at
  if (alignment && fits(start) !== fits(end)) alignment = fits(start) ? 'start' : 'end'
  const along = shifted(alignment ? {start, end}[alignment] : (start + end) / 2)

  const placement: Placement = alignment ? `${side}-${alignment}` : side
  return isVertical ? [placement, along, across] : [placement, across, along]
}
