import type {PickerEvent, PickerTypes} from '@detent/core'
import {closest} from '../page/elements'
import type {Props} from '../page/props'
import type {Widget} from '../widget/types'

/** What has a use of its own for a press. The blank part of a tag group has none. */
const pressable =
  'a[href],button,input,label[for],select,textarea,[tabindex],[data-part]:not([data-part=tag-group],[data-part=value])'

/** Makes a press on the frame's padding, or on an icon in it, a press on the control. */
export function anchorHandlers<Item>(
  {parts, getSnapshot, getOptions}: Widget<PickerTypes<Item>>,
  offer: (event: PickerEvent<Item>) => void,
): Props {
  const isSelect = getSnapshot().context.kind === 'select'

  function isOnPadding({target}: MouseEvent): boolean {
    const anchor = parts.get('anchor')
    // The target of a mouse event is an element.
    const pressed = closest(target as Element, (each) => each === anchor || each.matches(pressable))
    return !!anchor && pressed === anchor && anchor !== parts.control() && !getOptions().disabled
  }

  return {
    onMouseDown(event: MouseEvent) {
      if (!isOnPadding(event)) return
      event.preventDefault()
      // Where focus opens a select, the click that follows would close it again.
      if (!isSelect) parts.field()?.focus()
      else if (!getOptions().openOnFocus) parts.control()?.focus()
    },
    onClick(event: MouseEvent) {
      if (isOnPadding(event)) offer({type: isSelect ? 'toggle.click' : 'input.click'})
    },
  }
}
