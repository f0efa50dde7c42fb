import type {PageFeature} from '../../picker/extension'
import {positionWith} from '../../picker/position'
import type {PositionOptions} from '../../picker/position/types'
import {follow} from './follow'

export interface FloatingOptions extends PositionOptions {}

const extend: PageFeature['extend'] = (widget) => positionWith(follow, widget)

/**
 * Positions the popup with Floating UI, in the top layer: it flips, fits the viewport, and escapes `overflow: hidden`
 * and modal dialogs. The popup's own `margin-top` is the gap to the control, and its own size limits still hold.
 */
export function floating(options: FloatingOptions = {}): PageFeature & FloatingOptions {
  return {...options, option: 'position', extend}
}
