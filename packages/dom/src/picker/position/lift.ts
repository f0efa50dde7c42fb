import {rootOf} from '../../page/elements'
import {type Stop, stopAll} from '../../page/listening'
import type {PickerWidget} from '../picker-widget'
import {fit} from './fit'
import {overrideStyle} from './overrides'
import {lower, onCovered, raise} from './top-layer'
import type {Follow, Follower, Lifted, Placement} from './types'

/** Hears whether any of the element is in view. A simulated DOM has no observer, and nothing to hide. */
function onViewChange(element: HTMLElement, listener: (entry: IntersectionObserverEntry) => void): Stop {
  const Observer = element.ownerDocument.defaultView?.IntersectionObserver
  const observer = Observer && new Observer((entries) => entries.forEach(listener))
  observer?.observe(element)
  return () => observer?.disconnect()
}

/** Lifts the popup into the top layer, where `follow` keeps it by its anchor. */
export function lift(
  widget: PickerWidget<unknown>,
  anchor: HTMLElement,
  popup: HTMLElement,
  follow: Follow,
  wantedPlacement: () => Placement,
  isEntering: boolean,
): Follower {
  const overrides = overrideStyle(popup, () => follower.update())
  const {set} = overrides
  let last: {wanted: Placement; taken: Placement} | undefined
  let isAnchorDrawn = anchor.getClientRects().length > 0

  /** Measuring has started any transition from `@starting-style`, before there was a `data-placement` to select on. */
  function enterAgain(): void {
    isEntering = false
    set({display: 'none'})
    popup.getClientRects()
    set({display: undefined})
  }

  function beginPlacing(): ReturnType<Lifted['beginPlacing']> {
    const wanted = wantedPlacement()
    // The side that it took comes first, so that it does not jump as the list gets shorter.
    const preferred = last?.wanted === wanted ? wanted.replace(/\w+/, last.taken.replace(/-.*/, '')) : wanted
    // Measuring lifts the limit on the height, and what is scrolled would lose its place.
    const scrolled = [popup, widget.parts.get('menu') ?? popup].map((element) => ({element, top: element.scrollTop}))
    set({position: 'fixed', top: '0', left: '0', right: 'auto', bottom: 'auto', 'box-sizing': 'border-box'})
    // The side is chosen for the popup's own size, not for what the last side left of it.
    fit(lifted)

    function finish(taken: Placement): void {
      popup.dataset.placement = taken
      if (isEntering) enterAgain()
      for (const {element, top} of scrolled) if (element.scrollTop !== top) element.scrollTop = top
      if (!last) widget.scrollToHighlight()
      last = {wanted, taken}
    }
    // It is `wanted` with another placement's side.
    return [preferred as Placement, finish]
  }

  function showAfresh(): void {
    raise(popup)
    last = undefined
    follower.update()
  }

  function hideWithAnchor({isIntersecting, boundingClientRect}: IntersectionObserverEntry): void {
    // An element with `visibility: hidden` loses focus, which would close the popup. Clipping alone hides it too.
    const holdsFocus = popup.contains(rootOf(popup).activeElement)
    set({
      'clip-path': isIntersecting ? undefined : 'inset(50%)',
      visibility: isIntersecting || holdsFocus ? undefined : 'hidden',
    })
    const wasDrawn = isAnchorDrawn
    isAnchorDrawn = boundingClientRect.height > 0
    if (isAnchorDrawn && !wasDrawn) showAfresh()
  }

  // Out of the flow before anything is measured.
  set({position: 'fixed'})
  popup.setAttribute('popover', 'manual')
  const lifted: Lifted = {anchor, popup, set, beginPlacing}
  const follower = follow(lifted)
  showAfresh()

  return {
    update: follower.update,
    stop: stopAll([
      follower.stop,
      onCovered(popup, showAfresh),
      onViewChange(anchor, hideWithAnchor),
      overrides.stop,
      () => {
        lower(popup)
        delete popup.dataset.placement
      },
    ]),
  }
}
