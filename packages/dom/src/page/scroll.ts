import {closest, styleOf} from './elements'

/** The nearest element, from this one up, that can scroll. The page itself does not count. */
export function scrollerOf(element: Element | undefined): Element | undefined {
  const scroller = closest(element, (each) => /auto|scroll/.test(styleOf(each)?.overflowY ?? ''))
  return scroller?.matches('html,body') ? undefined : scroller
}

/** The strips that the author keeps a revealed row out of, such as one under a sticky search field. */
export function scrollPaddingOf(scroller: Element): {top: number; bottom: number} {
  const style = styleOf(scroller)
  const pixels = (value = ''): number =>
    Number.parseFloat(value) * (value.endsWith('%') ? scroller.clientHeight / 100 : 1) || 0
  return {top: pixels(style?.scrollPaddingTop), bottom: pixels(style?.scrollPaddingBottom)}
}

/**
 * Scrolls just enough to show the element, within `scroll-padding`. Unlike `scrollIntoView` it leaves the page alone,
 * which would jump to a popup that has not been positioned yet.
 */
export function scrollWithin(element: Element, scroller: Element): void {
  const [row, box] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()]
  const padding = scrollPaddingOf(scroller)
  // A popup that animates as it opens is measured while it is scaled.
  const {offsetHeight = 0}: Element & {offsetHeight?: number} = scroller
  const scale = (offsetHeight && box.height / offsetHeight) || 1
  const top = (row.top - box.top) / scale - scroller.clientTop
  const above = top - padding.top
  const below = top + row.height / scale - scroller.clientHeight + padding.bottom
  if (above < 0) scroller.scrollTop += Math.floor(above)
  else if (below > 0) scroller.scrollTop += Math.ceil(Math.min(above, below))
}
