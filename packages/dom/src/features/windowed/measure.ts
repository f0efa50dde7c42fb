const styleOf = (element: Element): CSSStyleDeclaration =>
  (element.ownerDocument.defaultView ?? window).getComputedStyle(element)

/** The nearest element around the content that scrolls: the menu, or a popup that holds it. */
export function scrollerOf(content: HTMLElement): HTMLElement | null {
  let element = content.parentElement
  while (element && !/auto|scroll/.test(styleOf(element).overflowY)) element = element.parentElement
  return element ?? content.parentElement
}

// A bounding rectangle is no use for any of these: it shrinks while a popup animates in, and is rounded far down a list.

function pageTopOf(element: HTMLElement): number {
  // Only an SVG `foreignObject` is an offset parent that is no HTML element, and it ends the chain.
  const parent = element.offsetParent as HTMLElement | null
  return (element.offsetTop || 0) + element.clientTop + (parent ? pageTopOf(parent) : 0)
}

/** How far below the top of the scrolling area the content starts. */
export const insetOf = (content: HTMLElement, scroller: HTMLElement): number => pageTopOf(content) - pageTopOf(scroller)

/** The room that a row takes in the flow, to a fraction of a pixel. The margins of neighbours collapse into one. */
export function outerHeightOf(row: Element): number {
  const style = styleOf(row)
  const pixels = (length: string): number => Number.parseFloat(length) || 0
  const edges = [style.paddingTop, style.paddingBottom, style.borderTopWidth, style.borderBottomWidth]
  const margin = Math.max(pixels(style.marginTop), pixels(style.marginBottom))
  return [style.height, ...(style.boxSizing === 'border-box' ? [] : edges)].reduce(
    (sum, length) => sum + pixels(length),
    margin,
  )
}
