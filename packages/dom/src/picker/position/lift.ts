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
  {anchor, anchorBox, popup}: Pick<Lifted, 'anchor' | 'anchorBox' | 'popup'>,
  follow: Follow,
  wantedPlacement: () => Placement,
  isEntering: boolean,
): Follower {
  const overrides = overrideStyle(popup, () => follower.update())
  const {set} = overrides
  let wanted: Placement
  let side: string | undefined
  let scrolled: [element: HTMLElement, top: number][]

  function beginPlacing(): Placement {
    const before = wanted
    wanted = wantedPlacement()
    // Measuring lifts the limit on the height, and what is scrolled would lose its place.
    scrolled = [popup, widget.parts.get('menu') ?? popup].map((element) => [element, element.scrollTop])
    set({position: 'fixed', left: '0', right: 'auto', bottom: 'auto', 'box-sizing': 'border-box'})
    // The side is chosen for the popup's own size, not for what the last side left of it.
    fit(lifted)
    // The side that it took comes first, so that it does not jump as the list gets shorter. With any side in place
    // of its own, a placement is still one.
    return side && wanted === before ? (wanted.replace(/\w+/, side) as Placement) : wanted
  }

  function endPlacing(taken: Placement): void {
    popup.dataset.placement = taken
    // Measuring has begun the popup's entrance before there was a `data-placement` for it to depend on.
    if (isEntering) overrides.reappear()
    isEntering = false
    for (const [element, top] of scrolled) if (element.scrollTop !== top) element.scrollTop = top
    if (!side) widget.scrollToHighlight()
    side = taken.split('-')[0]
  }

  function showAfresh(): void {
    raise(popup)
    side = undefined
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

  // WebKitGTK 2.50 keeps parts of the layout that the popup had in the flow.
  if (isEntering) overrides.reappear()
  popup.setAttribute('popover', 'manual')
  const lifted: Lifted = {anchor, anchorBox, popup, set, beginPlacing, endPlacing}
  const follower = follow(lifted)
  showAfresh()
  let isAnchorDrawn = anchor.getClientRects().length > 0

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
