import {autoUpdate, type Placement} from '@floating-ui/dom'
import {rootOf} from '../../page/elements'
import {type Stop, stopAll} from '../../page/listening'
import type {PickerWidget} from '../../picker/picker-widget'
import {overrideStyle} from './overrides'
import {place} from './place'
import {lower, onCovered, raise} from './top-layer'

export interface Floater {
  /** Places the popup again. */
  update(): void
  /** Puts it back as it was. */
  stop: Stop
}

/** Hears whether any of the element is in view. A simulated DOM has no observer, and nothing to hide. */
function onViewChange(element: HTMLElement, listener: (entry: IntersectionObserverEntry) => void): Stop {
  const Observer = element.ownerDocument.defaultView?.IntersectionObserver
  const observer = Observer && new Observer((entries) => entries.forEach(listener))
  observer?.observe(element)
  return () => observer?.disconnect()
}

/** Lifts the popup into the top layer and keeps it by its anchor. */
export function float(
  widget: PickerWidget<unknown>,
  anchor: HTMLElement,
  popup: HTMLElement,
  wantedPlacement: () => Placement,
): Floater {
  const overrides = overrideStyle(popup, update)
  let last: {wanted: Placement; taken: Placement} | undefined
  let isFloating = true
  let isPlacing = false
  let isOutdated = false
  let isAnchorDrawn = anchor.getClientRects().length > 0

  async function placeOnce(): Promise<void> {
    const wanted = wantedPlacement()
    // The side that it took comes first, so that it does not jump as the list gets shorter.
    const preferred = last?.wanted === wanted ? wanted.replace(/\w+/, last.taken.replace(/-.*/, '')) : wanted
    // Measuring lifts the limit on the height, and what is scrolled would lose its place.
    const scrolled = [popup, widget.parts.get('menu') ?? popup].map((element) => ({element, top: element.scrollTop}))
    const set: typeof overrides.set = (values) => isFloating && overrides.set(values)
    // It is `wanted` with another placement's side.
    const taken = await place(anchor, popup, {set}, preferred as Placement)
    if (!isFloating) return
    popup.dataset.placement = taken
    for (const {element, top} of scrolled) if (element.scrollTop !== top) element.scrollTop = top
    if (!last) widget.scrollToHighlight()
    last = {wanted, taken}
  }

  /** One at a time, since each reads the styles that the other would be writing. */
  async function update(): Promise<void> {
    isOutdated = true
    if (isPlacing) return
    isPlacing = true
    try {
      while (isOutdated && isFloating) {
        isOutdated = false
        await placeOnce()
      }
    } finally {
      isPlacing = false
    }
  }

  function showAfresh(): void {
    raise(popup)
    last = undefined
    update()
  }

  function followAnchor({isIntersecting, boundingClientRect}: IntersectionObserverEntry): void {
    // An element with `visibility: hidden` loses focus, which would close the popup. Clipping alone hides it too.
    const holdsFocus = popup.contains(rootOf(popup).activeElement)
    overrides.set({
      'clip-path': isIntersecting ? undefined : 'inset(50%)',
      visibility: isIntersecting || holdsFocus ? undefined : 'hidden',
    })
    const wasDrawn = isAnchorDrawn
    isAnchorDrawn = boundingClientRect.height > 0
    if (isAnchorDrawn && !wasDrawn) showAfresh()
  }

  // Out of the flow before anything is measured.
  overrides.set({position: 'fixed'})
  popup.setAttribute('popover', 'manual')
  raise(popup)
  const stopWatching = stopAll([
    autoUpdate(anchor, popup, update),
    onCovered(popup, showAfresh),
    onViewChange(anchor, followAnchor),
  ])

  return {
    update,
    stop() {
      isFloating = false
      stopWatching()
      overrides.stop()
      lower(popup)
      delete popup.dataset.placement
    },
  }
}
