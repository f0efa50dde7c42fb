import {type Feature, isShown} from '@detent/core'
import type {Placement} from '@floating-ui/dom'
import {oneAtATime} from '../../page/listening'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {type Floater, float} from './float'

export interface FloatingOptions {
  /** Where the popup goes while there is room. The default is `'bottom-start'`. */
  placement?: Placement
}

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts} = widget
  let floater: Floater | undefined
  let placement: Placement

  function anchorOf(): HTMLElement | undefined {
    const control = parts.control()
    // Tags and the input often share one frame, which is what the popup should line up with.
    const frame = parts.get('tagGroup')
    return control && frame?.contains(control) ? frame : control
  }

  const floatOnly = oneAtATime((popup: HTMLElement) => {
    // A popup is only handed over while it has an anchor.
    floater = float(widget, anchorOf() as HTMLElement, popup, () => placement)
    return () => {
      floater?.stop()
      floater = undefined
    }
  })

  return {
    rendered() {
      const {placement: wanted = 'bottom-start'}: FloatingOptions & Feature = {...widget.getOptions().position}
      const hasMoved = wanted !== placement
      placement = wanted
      if (hasMoved) floater?.update()
      const popup = parts.get('popup') ?? parts.get('menu')
      const anchor = isShown(widget.getSnapshot()) && anchorOf()
      floatOnly(anchor && anchor !== popup ? popup : undefined)
    },
    stop: () => floatOnly(),
  }
}

/**
 * Positions the popup with Floating UI, in the top layer: it flips, fits the viewport, and escapes `overflow: hidden`
 * and modal dialogs. The popup's own `margin-top` is the gap to the control, and its own size limits still hold.
 */
export function floating(options: FloatingOptions = {}): PageFeature & FloatingOptions {
  return {...options, option: 'position', extend}
}
