import {styleOf} from '../../page/elements'
import type {Lifted} from './types'

/** The room that is kept between the popup and the edge of the viewport. */
export const padding = 8

/** A keyword, such as `none` or `max-content`, cannot stand in `min()` or `max()`. */
const lengthOr = (otherwise: string, value = ''): string => (/\d/.test(value) ? value : otherwise)

/** As wide as the anchor, within the popup's own limits. A percentage is of the anchor, as it is in the flow. */
function minWidthFor(anchorWidth: number, ownMaxWidth: string, own = ''): string | undefined {
  if (own.includes('content')) return undefined
  const ownLength = lengthOr('0px', own).replace(/([\d.]+)%/g, (_, percent) => `${(percent * anchorWidth) / 100}px`)
  return `max(${ownLength}, min(${anchorWidth}px, ${ownMaxWidth}))`
}

/** Limits the popup to this much room, or else to the viewport's size. */
export function fit({anchorBox, popup, set}: Lifted, width?: number, height?: number): void {
  const anchorWidth = anchorBox().width
  const availableWidth = width === undefined ? '100vw' : `${width}px`
  const availableHeight = height === undefined ? '100vh' : `${Math.max(0, height)}px`
  // The author's limits may be written with the custom properties, so they are read afresh after those are set.
  set({
    '--detent-anchor-width': `${anchorWidth}px`,
    '--detent-available-height': availableHeight,
    'min-width': undefined,
    'max-width': undefined,
    'max-height': undefined,
  })
  const own = styleOf(popup)
  const maxWidth = lengthOr('100vw', own?.maxWidth)
  set({
    'min-width': minWidthFor(anchorWidth, maxWidth, own?.minWidth),
    'max-width': `min(${maxWidth}, ${availableWidth})`,
    'max-height': `min(${lengthOr('100vh', own?.maxHeight)}, ${availableHeight})`,
  })
}
