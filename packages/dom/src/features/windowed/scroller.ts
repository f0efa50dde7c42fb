import {pixelsIn, styleOf} from '../../page/elements'
import {listen, stopAll} from '../../page/listening'
import {scrollerOf} from '../../page/scroll'

// Nothing here reads a bounding rectangle: it shrinks while a popup animates in, and is rounded far down a long list.

/** The element that scrolls the content: the menu, or a popup around it. */
export interface Scroller {
  content: HTMLElement
  element: HTMLElement
  /** How far below the top of the scrolling area the content starts. */
  inset(): number
  /** Notes that the present sizes have been dealt with, so that `resize` costs no further frame for them. */
  noteSizes(): void
  stop(): void
}

interface ScrollerListeners {
  scroll(): void
  /** A pointer has arrived, so a wheel or a finger may follow. */
  pointerenter(): void
  resize(): void
}

function pageTopOf(element: HTMLElement): number {
  // An offset parent that is no HTML element, a `foreignObject`, has no offset and ends the chain.
  const parent = element.offsetParent as HTMLElement | null
  return (element.offsetTop || 0) + (element.clientTop || 0) + (parent ? pageTopOf(parent) : 0)
}

export function watchScroller(content: HTMLElement, listeners: ScrollerListeners): Scroller {
  // The content is in the page, inside an HTML element.
  const element = (scrollerOf(content) ?? content.parentElement) as HTMLElement
  const sizes = (): string => [element.clientHeight, content.offsetWidth, content.offsetHeight].join()
  let notedSizes = ''
  let frame = 0
  // Resizing the content from inside the observer's callback would be reported as an error.
  const observer =
    globalThis.ResizeObserver &&
    new ResizeObserver(() => {
      if (sizes() === notedSizes) return
      notedSizes = ''
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(listeners.resize)
    })
  for (const each of [element, content]) observer?.observe(each)
  return {
    content,
    element,
    inset: () => pageTopOf(content) - pageTopOf(element),
    noteSizes() {
      notedSizes = sizes()
    },
    stop: stopAll([
      listen(element, 'scroll', listeners.scroll),
      listen(element, 'pointerenter', listeners.pointerenter),
      () => observer?.disconnect(),
      () => frame && cancelAnimationFrame(frame),
    ]),
  }
}

/** The room that a row takes in the flow, to a fraction of a pixel. The margins of neighbours collapse into one. */
export function outerHeightOf(row: Element | undefined): number {
  const style = row && styleOf(row)
  if (!style) return 0
  const margin = Math.max(pixelsIn(style.marginTop), pixelsIn(style.marginBottom))
  if (style.boxSizing === 'border-box') return margin + pixelsIn(style.height)
  const layers = [style.height, style.paddingTop, style.paddingBottom, style.borderTopWidth, style.borderBottomWidth]
  return layers.reduce((sum, length) => sum + pixelsIn(length), margin)
}
