import {listen, type Stop, stopAll} from '../../page/listening'
import {padding} from './fit'
import type {Follower, Lifted, Placement} from './types'

/** A popup that is scrolled against the viewport's edge is fitted again this often, and not in every frame. */
const refitMilliseconds = 100

/** Closer to an edge than this, the popup has too little room. */
const tooClose = padding - 1
/** Once the popup is further than this from the top and the bottom, it may have room to grow. */
const clear = padding + 1

/** Calls `place` when the popup or its anchor changes size, and when the popup meets or leaves the viewport's edge. */
export function watchRoom(
  {anchor, popup, endPlacing}: Lifted,
  viewport: VisualViewport,
  place: () => Placement,
): Follower {
  let placedFor: string[]
  let stop: Stop

  const sizes = (): string => [anchor, popup].map((element) => [element.offsetWidth, element.offsetHeight]).join()

  /** It stays the same while the popup moves about clear of the edges. */
  function nearness(): string {
    const {top, bottom, left, right} = popup.getBoundingClientRect()
    return [Math.min(clear, top, viewport.height - bottom), Math.min(tooClose, left, viewport.width - right)].join()
  }

  function update(): void {
    const taken = place()
    // The author's CSS may give the popup another size once it has its `data-placement`.
    const measured = sizes()
    endPlacing(taken)
    placedFor = [measured, nearness()]
  }

  /** The observers then pause, since a browser reports an error if a `ResizeObserver` resizes what it observes. */
  const onChangeOf = (measure: () => string, pause: number) => (): void => {
    if (placedFor.includes(measure())) return
    stop()
    const timer = setTimeout(observe, pause)
    stop = () => clearTimeout(timer)
    update()
  }

  function observe(): void {
    const resizes = new ResizeObserver(onChangeOf(sizes, 0))
    // Each axis is watched alone, since a popup that overhangs on one would never be reported on the other.
    const edges = [`-${tooClose}px 100%`, `-${clear}px 100%`, `100% -${tooClose}px`].map(
      (rootMargin) =>
        new IntersectionObserver(onChangeOf(nearness, refitMilliseconds), {
          root: popup.ownerDocument,
          rootMargin,
          threshold: 1,
        }),
    )
    resizes.observe(anchor, {box: 'border-box'})
    stop = stopAll(
      [resizes, ...edges].map((observer) => {
        observer.observe(popup)
        return () => observer.disconnect()
      }),
    )
  }

  observe()
  return {update, stop: stopAll([listen(viewport, 'resize', update), () => stop()])}
}
