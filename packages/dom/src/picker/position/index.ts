import {type Feature, isShown} from '@detent/core'
import type {Parts} from '../../page/parts'
import type {Extension} from '../extension'
import type {PickerWidget} from '../picker-widget'
import {lift} from './lift'
import type {Follow, Follower, Placement, PositionOptions, Spot} from './types'

function anchorIn(parts: Parts): HTMLElement | undefined {
  const control = parts.control()
  // Tags and the input often share one frame, which is what the popup should line up with.
  const tags = parts.get('tagGroup')
  return parts.get('anchor') ?? (control && tags?.contains(control) ? tags : control)
}

/** What a positioning feature adds to a widget: while the popup is shown, `follow` keeps it by its anchor or spot. */
export function positionWith(follow: Follow, widget: PickerWidget<unknown>, spot?: Spot): Extension {
  const {parts} = widget
  let current: (Follower & {anchor: HTMLElement; popup: HTMLElement}) | undefined
  let placement: Placement

  function stop(): void {
    current?.stop()
    current = undefined
  }

  return {
    rendered() {
      const {placement: wanted = 'bottom-start'}: PositionOptions & Feature = {...widget.getOptions().position}
      const hasMoved = wanted !== placement
      placement = wanted
      const popup = parts.get('popup') ?? parts.get('menu')
      const snapshot = widget.getSnapshot()
      const givesWay = !spot && widget.extensionsFor(snapshot).some(({placesPopup}) => placesPopup)
      const anchor = isShown(snapshot) && !givesWay && (spot ? spot.element() : anchorIn(parts))
      // A listbox is its own control, and has no popup.
      if (!popup || !anchor || popup === parts.control()) return stop()
      const isEntering = popup !== current?.popup
      if (isEntering || anchor !== current?.anchor) {
        stop()
        const anchorBox = (): DOMRect => spot?.box(anchor) ?? anchor.getBoundingClientRect()
        current = {anchor, popup, ...lift(widget, {anchor, anchorBox, popup}, follow, () => placement, isEntering)}
      } else if (hasMoved || spot) current.update()
    },
    stop,
  }
}
