import type {PageFeature} from '../../picker/extension'
import {positionWith} from '../../picker/position'
import type {PositionOptions} from '../../picker/position/types'
import {follow} from './follow'

export interface AnchoredOptions extends PositionOptions {}

const extend: PageFeature['extend'] = (widget) => positionWith(follow, widget)

/**
 * Positions the popup as `floating()` does, but with a CSS anchor in place of Floating UI, so the browser itself moves
 * it as the page scrolls. In a browser without CSS anchors, a scroll listener does that.
 */
export function anchored(options: AnchoredOptions = {}): PageFeature & AnchoredOptions {
  return {...options, option: 'position', extend}
}
