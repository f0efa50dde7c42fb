import {computePosition, flip, offset, type Placement, shift, size} from '@floating-ui/dom'
import {styleOf} from '../../page/elements'
import type {Overrides} from './overrides'

/** The room that is kept between the popup and the edge of the viewport. */
const padding = 8

/** A keyword, such as `none` or `max-content`, cannot stand in `min()` or `max()`. */
const asLength = (value = ''): string | undefined => (/\d/.test(value) ? value : undefined)
const pixelsIn = (value = ''): number => Number.parseFloat(value) || 0

/** As wide as the anchor, within the popup's own limits. A percentage is of the anchor, as it is without floating. */
function minWidthFor(anchorWidth: number, own: string, ownMaxWidth: string): string | undefined {
  if (own.includes('content')) return undefined
  const ownLength = asLength(own)?.replace(/([\d.]+)%/g, (_, percent) => `${(percent * anchorWidth) / 100}px`)
  return `max(${ownLength ?? '0px'}, min(${anchorWidth}px, ${ownMaxWidth}))`
}

/** Sizes the popup and moves it to its anchor, where `preferred` says if it fits there. It returns where it went. */
export async function place(
  anchor: HTMLElement,
  popup: HTMLElement,
  overrides: Pick<Overrides, 'set'>,
  preferred: Placement,
): Promise<Placement> {
  // The side is chosen for the popup's own size, not for what the last side left of it.
  const ownLimits = {'min-width': undefined, 'max-width': undefined, 'max-height': undefined}
  overrides.set({position: 'fixed', right: 'auto', bottom: 'auto', 'box-sizing': 'border-box', ...ownLimits})
  const own: Partial<CSSStyleDeclaration> = styleOf(popup) ?? {}
  const {minWidth = ''} = own
  const maxWidth = asLength(own.maxWidth) ?? '100vw'
  const maxHeight = asLength(own.maxHeight) ?? '100vh'
  overrides.set({
    left: '0',
    top: '0',
    'min-width': minWidthFor(anchor.getBoundingClientRect().width, minWidth, maxWidth),
    'max-width': maxWidth,
    'max-height': maxHeight,
  })
  const [marginLeft, marginTop] = [pixelsIn(own.marginLeft), pixelsIn(own.marginTop)]

  const gap = offset(/^(top|bottom)/.test(preferred) ? marginTop : 0)
  const fit = size({
    padding,
    apply: ({availableHeight, availableWidth}) =>
      overrides.set({
        'max-width': `min(${maxWidth}, ${availableWidth}px)`,
        'max-height': `min(${maxHeight}, ${Math.max(0, availableHeight)}px)`,
      }),
  })
  const middleware = [gap, flip({padding}), shift({padding}), fit]
  const {x, y, placement} = await computePosition(anchor, popup, {placement: preferred, strategy: 'fixed', middleware})
  overrides.set({left: `${x - marginLeft}px`, top: `${y - marginTop}px`})
  return placement
}
