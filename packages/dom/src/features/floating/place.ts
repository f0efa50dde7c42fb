import {computePosition, flip, offset, shift, size} from '@floating-ui/dom'
import {pixelsIn, styleOf} from '../../page/elements'
import {fit, padding} from '../../picker/position/fit'
import type {Lifted, Placement} from '../../picker/position/types'

/** Sizes the popup and moves it to its anchor, where `preferred` says if it fits there. It returns where it went. */
export async function place(lifted: Lifted, preferred: Placement): Promise<Placement> {
  const {anchor, popup, set} = lifted
  set({top: '0'})
  const own = styleOf(popup)
  const [marginLeft, marginTop] = [pixelsIn(own?.marginLeft), pixelsIn(own?.marginTop)]
  const middleware = [
    offset(/^(top|bottom)/.test(preferred) ? marginTop : 0),
    flip({padding}),
    shift({padding}),
    size({padding, apply: ({availableWidth, availableHeight}) => fit(lifted, availableWidth, availableHeight)}),
  ]
  const {x, y, placement} = await computePosition(anchor, popup, {placement: preferred, strategy: 'fixed', middleware})
  set({left: `${x - marginLeft}px`, top: `${y - marginTop}px`})
  return placement
}
