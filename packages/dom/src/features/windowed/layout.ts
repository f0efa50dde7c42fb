/**
 * Where the rows of a windowed list are. Only the mounted rows have known heights, and one of them, the anchor, has a
 * known place; the rest of the list is empty space of about the right size. So nothing here grows with the list, a
 * row that turns out taller never moves the anchor, and the empty space can be squeezed without squeezing the rows.
 * Lengths are in pixels from the top of the content. Where rows stand side by side, a "row" here is a line of them.
 */
export interface Layout {
  readonly count: number
  /** The height that a row is taken to have until it is measured. */
  readonly estimate: number
  readonly heights: ReadonlyMap<number, number>
  readonly viewport: number
  /** The compositor scrolls ahead of the main thread, so then a whole viewport of rows is ready on either side. */
  readonly expectsScrolling?: boolean
  /**
   * The height of the whole content, or 0 to have it worked out afresh. It is held steady, because Chromium drops a
   * move of the scrollbar's thumb whenever it changes, and the thumb then falls behind the pointer.
   */
  readonly height: number
  readonly scrolled: number
  readonly anchor: number
  readonly anchorTop: number
  /** The mounted rows, with `end` exclusive. */
  readonly first: number
  readonly end: number
}

/** Browsers cap an element at 17 to 33 million device pixels, and lose whole pixels past 2^23. */
const TALLEST = 8_000_000
/** How far scrolling may stretch a squeezed list before it is put back in proportion. */
const LARGEST_DRIFT = 300_000

export const atTop = {scrolled: 0, anchor: 0, anchorTop: 0, first: 0, end: 0}

export const heightOf = ({heights, estimate}: Layout, position: number): number => heights.get(position) ?? estimate

/** The empty space that stands for this many rows. */
export const spaceFor = ({estimate, count}: Layout, rows: number): number =>
  Math.round(rows * Math.min(estimate, TALLEST / count))

/** Walks from the anchor, so it is for rows in or near the window. */
export function topOf(layout: Layout, position: number): number {
  let top = layout.anchorTop
  for (let row = layout.anchor; row < position; row++) top += heightOf(layout, row)
  for (let row = position; row < layout.anchor; row++) top -= heightOf(layout, row)
  return top
}

export function positionAt(layout: Layout, offset: number): number {
  let {anchor: position, anchorTop: top} = layout
  while (position > 0 && (top > offset || position >= layout.count)) top -= heightOf(layout, --position)
  while (position < layout.count - 1 && top + heightOf(layout, position) <= offset) top += heightOf(layout, position++)
  return position
}

/** Makes another row the anchor, by default the one at the top of the viewport. Nothing moves. */
export function anchoredAt(layout: Layout, anchor = positionAt(layout, layout.scrolled)): Layout {
  return {...layout, anchor, anchorTop: topOf(layout, anchor)}
}

/** The layout after the person has scrolled. */
export function scrolledTo(layout: Layout, scrolled: number): Layout {
  const {count, viewport, estimate, height, scrolled: from} = layout
  // While some row stays in view, the rows move with the scrollbar pixel for pixel.
  if (Math.abs(scrolled - from) <= viewport) return {...layout, scrolled}

  const furthest = height - viewport
  if (scrolled <= 0) return {...layout, ...atTop, scrolled}
  if (scrolled >= furthest - 1) return {...layout, scrolled, anchor: count, anchorTop: height}
  // A leap covers the same share of the rows that lie in its direction as of the distance.
  const {anchor, anchorTop} = anchoredAt(layout)
  const start = anchor + (from - anchorTop) / (heightOf(layout, anchor) || 1)
  const place =
    scrolled < from
      ? (start * scrolled) / from
      : start + ((count - viewport / estimate - start) * (scrolled - from)) / (furthest - from)
  const row = Math.floor(place)
  return {...layout, scrolled, anchor: row, anchorTop: Math.round(scrolled - (place - row) * heightOf(layout, row))}
}

/** Scrolls as little as shows the row, clear of the `covered` strips at the top and the bottom. */
export function revealing(layout: Layout, position: number, covered: {top: number; bottom: number}): Layout {
  const isNear = position >= layout.first && position <= layout.end
  const top = isNear ? topOf(layout, position) : spaceFor(layout, position)
  const lowest = top - covered.top
  const highest = top + heightOf(layout, position) + covered.bottom - layout.viewport
  const wanted = isNear ? layout.scrolled : position < layout.first ? lowest : highest
  return {...layout, anchor: position, anchorTop: top, scrolled: Math.min(lowest, Math.max(highest, wanted))}
}

export const withEstimate = (layout: Layout, estimate = layout.estimate): Layout =>
  estimate === layout.estimate ? layout : {...layout, estimate, height: 0}

/** The layout after the list has grown or shrunk. */
export function withCount(before: Layout, count: number): Layout {
  if (count === before.count) return before
  const layout = {...before, count, height: 0}
  if (count >= Math.max(layout.end, layout.anchor)) return layout
  // The list now ends in or above the window, so the last row goes to the foot of the viewport if it would be higher.
  const shorter = count > layout.anchor ? {...layout, end: count} : undefined
  if (shorter && topOf(shorter, count) >= layout.scrolled + layout.viewport) return shorter
  const emptied = {...layout, ...atTop}
  const height = count && spaceFor(emptied, count)
  return height > layout.viewport
    ? {...emptied, anchor: count, anchorTop: height, scrolled: height - layout.viewport}
    : emptied
}

/** Mounts what is in view and a margin around it. The rows stay as they are for as long as half of that is left. */
export function mounted(layout: Layout): Layout {
  const {scrolled, viewport, count} = layout
  const margin = layout.expectsScrolling ? viewport : 2 * layout.estimate
  const around = (reach: number): {first: number; end: number} => ({
    first: positionAt(layout, scrolled - reach),
    end: Math.min(count, positionAt(layout, Math.max(0, scrolled) + viewport + reach) + 1),
  })
  const [least, most] = [around(margin / 2), around(margin + viewport)]
  const fits =
    most.first <= layout.first && layout.first <= least.first && least.end <= layout.end && layout.end <= most.end
  const {first, end} = fits ? layout : around(margin)
  // The heights of rows that leave are forgotten, so none of them may be the anchor.
  const anchored = anchoredAt({...layout, first, end}, Math.max(first, Math.min(layout.anchor, end)))
  return withSpaceBelow(withSpaceAbove(anchored))
}

/**
 * Resizes the space above the rows when it runs out or is left over, and scrolls by as much, so that nothing is seen
 * to move. This is put off for as long as can be, since setting the scroll position ends a fling on iOS.
 */
function withSpaceAbove(layout: Layout): Layout {
  const above = topOf(layout, layout.first)
  const drift = spaceFor(layout, layout.first) - above
  const isOff = layout.first ? drift > above / 2 || Math.abs(drift) > LARGEST_DRIFT : Math.abs(drift) > 0.01
  return isOff ? {...layout, anchorTop: layout.anchorTop + drift, scrolled: layout.scrolled + drift} : layout
}

/** Resizes the space below the rows once it is far from what the remaining rows stand for. */
function withSpaceBelow(layout: Layout): Layout {
  const wanted = spaceFor(layout, layout.count - layout.end)
  const height = topOf(layout, layout.end) + wanted
  const isSteady = layout.height && Math.abs(height - layout.height) <= Math.min(wanted / 2, LARGEST_DRIFT)
  return isSteady ? layout : {...layout, height}
}
