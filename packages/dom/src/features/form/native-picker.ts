import type {PickerWidget} from '../../picker/picker-widget'
import {coverStyles, fieldOf, listsEveryItem} from './hidden-select'

function offsetOf(element: HTMLElement, side: 'offsetLeft' | 'offsetTop'): number {
  // An offset parent is an HTML element.
  const parent = element.offsetParent as HTMLElement | null
  return element[side] + (parent ? offsetOf(parent, side) : 0)
}

/** The style that lays the unseen native select over the control, so that a tap opens the device's own picker. */
function styleToCover(select: HTMLElement, control: HTMLElement): Record<string, string> {
  const distance = (side: 'offsetLeft' | 'offsetTop'): string => `${offsetOf(control, side) - offsetOf(select, side)}px`
  return {
    // It has to move with the control when the page scrolls.
    position: 'absolute',
    opacity: '0',
    clipPath: 'none',
    zIndex: '1',
    // iOS zooms in on a field whose text is smaller.
    fontSize: '16px',
    translate: `${distance('offsetLeft')} ${distance('offsetTop')}`,
    width: `${control.offsetWidth}px`,
    height: `${control.offsetHeight}px`,
  }
}

export const isCovering = ({parts}: PickerWidget<unknown>): boolean => !!coverStyles.get(parts)

/** With `nativePicker` on a touch device, keeps the select over the control. */
export function updateCover(widget: PickerWidget<unknown>, select: HTMLElement): void {
  const {parts, getSnapshot, getOptions} = widget
  const {nativePicker} = fieldOf(getSnapshot())
  if (!nativePicker && !isCovering(widget)) return
  const control = parts.control()
  const isTouch = select.ownerDocument.defaultView?.matchMedia('(pointer: coarse)').matches
  const {readOnly, disabled} = getOptions()
  const covers = nativePicker && isTouch && listsEveryItem(getSnapshot()) && !readOnly && !disabled
  const style = covers && control ? styleToCover(select, control) : undefined
  if (JSON.stringify(style) === JSON.stringify(coverStyles.get(parts))) return
  coverStyles.set(parts, style)
  widget.refresh()
}
