import {rootOf, styleOf} from '../../page/elements'
import {listen, oneAtATime, type Stop, stopAll} from '../../page/listening'
import {padding, pixelsIn} from '../../picker/position/fit'
import {overrideStyle} from '../../picker/position/overrides'
import type {Follower, Lifted} from '../../picker/position/types'
import {chooseSpot, opposite, type Spot} from './choose'

const restMilliseconds = 100

export function follow(lifted: Lifted): Follower {
  const {anchor, popup, set} = lifted
  const root = popup.ownerDocument
  const viewport = root.defaultView?.visualViewport
  const name = `--detent-${Math.random().toString(36).slice(2)}`
  const anchorStyle = overrideStyle(anchor, update)
  let placedFor: string
  let stopWatching: Stop | undefined
  const layout = (): string => JSON.stringify([anchor.getBoundingClientRect(), popup.offsetWidth, popup.offsetHeight])

  const followByScript = oneAtATime<boolean>(() =>
    stopAll(
      [root, rootOf(anchor)].map((each) =>
        listen(each, 'scroll', ({target}) => popup.contains(target as Node) || update(), true),
      ),
    ),
  )

  function moveTo({left, top, edges: [facing, inLine]}: Spot): boolean {
    const own = styleOf(popup) as CSSStyleDeclaration
    const margin = (edge: string): number => pixelsIn(own.getPropertyValue(`margin-${edge}`))
    const fixed = {
      left: `${left - margin('left')}px`,
      top: `${top - margin('top')}px`,
      right: 'auto',
      bottom: 'auto',
      'position-anchor': undefined,
    }
    const box = anchor.getBoundingClientRect()
    const spot = new DOMRect(left, top, pixelsIn(own.width), pixelsIn(own.height))
    set(fixed)
    if (!CSS.supports('top:anchor(top)')) return false
    const wanted = popup.getBoundingClientRect()
    const names = styleOf(anchor)?.getPropertyValue('anchor-name') ?? ''
    if (!names.includes(name)) anchorStyle.set({'anchor-name': names.includes('--') ? `${names},${name}` : name})
    for (const [edge, to] of [
      [facing, opposite[facing]],
      [inLine, inLine],
    ] as const) {
      const inset = (spot[edge] - box[to]) * (edge === 'top' || edge === 'left' ? 1 : -1) - margin(edge)
      set({'position-anchor': name, [edge]: `calc(anchor(${to}) + ${inset}px)`, [opposite[edge]]: 'auto'})
    }
    const {x, y} = popup.getBoundingClientRect()
    const isTied = Math.hypot(x - wanted.x, y - wanted.y) < 2
    if (!isTied) set(fixed)
    return isTied
  }

  function update(): void {
    const [preferred, finish] = lifted.beginPlacing()
    if (!viewport) {
      finish(preferred)
      return
    }
    const spot = chooseSpot(lifted, preferred, viewport)
    followByScript(!moveTo(spot))
    finish(spot.placement)
    placedFor = layout()
  }

  function onChange(): void {
    if (layout() === placedFor) return
    stopWatching?.()
    const timer = setTimeout(watch, restMilliseconds)
    stopWatching = () => clearTimeout(timer)
    update()
  }

  function watch(): void {
    const sizes = new ResizeObserver(onChange)
    const edges = [`${1 - padding}px`, `${-1 - padding}px 0px`].map(
      (rootMargin) => new IntersectionObserver(onChange, {root, rootMargin, threshold: 1}),
    )
    const observers = [sizes, ...edges]
    sizes.observe(anchor, {box: 'border-box'})
    for (const observer of observers) observer.observe(popup)
    stopWatching = stopAll(observers.map((observer) => () => observer.disconnect()))
  }

  if (viewport) watch()
  const stopResizing = viewport && listen(viewport, 'resize', update)
  return {
    update,
    stop() {
      stopWatching?.()
      stopResizing?.()
      followByScript()
      anchorStyle.stop()
    },
  }
}
