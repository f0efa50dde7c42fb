import {type Feature, isOpen} from '@detent/core'
import {autoUpdate, computePosition, flip, type Placement, shift, size} from '@floating-ui/dom'
import {styleOf} from '../elements'
import type {Extension, PageFeature} from '../extension'
import {oneAtATime} from '../listening'
import type {PickerWidget} from '../picker-widget'

export interface FloatingOptions {
  /** Where the popup goes while there is room. The default is `'bottom-start'`. */
  placement?: Placement
}

/** The room that is kept between the popup and the edge of the viewport. */
const padding = 8

/** Lifts the popup into the top layer and keeps it by its anchor. It returns what puts it back. */
function float(widget: PickerWidget<unknown>, anchor: HTMLElement, popup: HTMLElement): () => void {
  const {style} = popup
  const {position, inset, left, top, margin, minWidth, maxWidth, maxHeight, boxSizing} = style
  const ownLimit = styleOf(popup)?.maxHeight.replace('none', '') || '100vh'
  const ownWidthLimit = styleOf(popup)?.maxWidth.replace('none', '') || '100vw'
  const gap = Number.parseFloat(styleOf(popup)?.marginTop ?? '') || 0
  let isPlaced = false
  let isFloating = true

  Object.assign(style, {position: 'fixed', inset: 'auto', left: '0', top: '0', margin: '0', boxSizing: 'border-box'})
  popup.setAttribute('popover', 'manual')
  popup.showPopover?.()

  const fit = size({
    padding: padding + gap,
    apply({availableHeight, availableWidth, rects}) {
      style.minWidth = `${rects.reference.width}px`
      style.maxWidth = `min(${ownWidthLimit}, ${availableWidth}px)`
      style.maxHeight = `min(${ownLimit}, ${Math.max(0, availableHeight)}px)`
    },
  })

  async function place(): Promise<void> {
    const {placement: wanted = 'bottom-start'}: FloatingOptions & Feature = {...widget.getOptions().position}
    // The side is chosen for the popup's own height, not for what the last side left of it.
    const {scrollTop} = popup
    style.maxHeight = ownLimit
    const middleware = [flip({padding}), shift({padding}), fit]
    const {x, y, placement} = await computePosition(anchor, popup, {placement: wanted, strategy: 'fixed', middleware})
    if (!isFloating) return
    const away = placement.startsWith('bottom') ? gap : placement.startsWith('top') ? -gap : 0
    Object.assign(style, {left: `${x}px`, top: `${y + away}px`})
    popup.dataset.placement = placement
    if (isPlaced) popup.scrollTop = scrollTop
    else widget.scrollToHighlight()
    isPlaced = true
  }

  const stopUpdating = autoUpdate(anchor, popup, place)
  return () => {
    isFloating = false
    stopUpdating()
    popup.removeAttribute('popover')
    delete popup.dataset.placement
    Object.assign(style, {position, inset, left, top, margin, minWidth, maxWidth, maxHeight, boxSizing})
  }
}

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts} = widget

  function anchorOf(): HTMLElement | undefined {
    const control = parts.control()
    // Tags and the input often share one frame, which is what the popup should line up with.
    const frame = parts.get('tagGroup')
    return control && frame?.contains(control) ? frame : control
  }

  // A popup is only handed over while it has an anchor.
  const floatOnly = oneAtATime((popup: HTMLElement) => float(widget, anchorOf() as HTMLElement, popup))

  return {
    rendered() {
      const popup = parts.get('popup') ?? parts.get('menu')
      const anchor = isOpen(widget.getSnapshot()) && anchorOf()
      floatOnly(anchor && anchor !== popup ? popup : undefined)
    },
    stop: () => floatOnly(),
  }
}

/**
 * Positions the popup with Floating UI, in the top layer: it flips, fits the viewport, and escapes `overflow: hidden`
 * and modal dialogs. The popup's own `margin-top` is the gap to the control, and its own `max-height` still holds.
 */
export function floating(options: FloatingOptions = {}): PageFeature & FloatingOptions {
  return {...options, extend}
}
