import {closest, styleOf} from './elements'

/** The nearest element, from this one up, that can scroll. The page itself does not count. */
export function scrollerOf(element: Element | undefined): Element | undefined {
  const scroller = closest(element, (each) => /auto|scroll/.test(styleOf(each)?.overflowY ?? ''))
  return scroller?.matches('html,body') ? undefined : scroller
}

/**
 * Scrolls just enough to show the element, within `scroll-padding`. Unlike `scrollIntoView` it leaves the page alone,
 * which would jump to a popup that has not been positioned yet.
 */
export function scrollWithin(element: Element, scroller: Element): void {
  const [row, box] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()]
  const style = styleOf(scroller)
  const pixels = (value = ''): number => Number.parseFloat(value) || 0
  // A popup that animates as it opens is measured while it is scaled.
  const scale = box.height / (Reflect.get(scroller, 'offsetHeight') as number) || 1
  const top = (row.top - box.top) / scale - scroller.clientTop
  const above = top - pixels(style?.scrollPaddingTop)
  const below = top + row.height / scale - scroller.clientHeight + pixels(style?.scrollPaddingBottom)
  if (above < 0) scroller.scrollTop += Math.floor(above)
  else if (below > 0) scroller.scrollTop += Math.ceil(Math.min(above, below))
}
