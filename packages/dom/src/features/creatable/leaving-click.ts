import type {PickerEvent, PickerStore} from '@detent/core'
import {listen, type Stop, stopAll} from '../../page/listening'
import type {PickerWidget} from '../../picker/picker-widget'

const clickable =
  'a[href],button,label,summary,[type=submit],[type=button],[type=reset],[type=image],[type=checkbox],[type=radio]'

/** By a store's `getSnapshot`: what is being pressed, while leaving for it waits. */
const presses = /* @__PURE__ */ new WeakMap<object, HTMLElement | undefined>()

export const interceptPress = ({getSnapshot}: PickerStore<unknown>, event: PickerEvent<unknown>): boolean =>
  event.type === 'blur' && event.cause === 'outside' && !!presses.get(getSnapshot)

/**
 * The tag that leaving makes may wrap the line, and push the Save button from under the pointer before the click. So a
 * press on such an element takes focus out of the widget only once it is a click.
 */
export function leaveOnClick({parts, getSnapshot, handlers}: PickerWidget<unknown>, view: Window): Stop {
  function onPointerDown(event: Event): void {
    // Whatever is no element, such as a shadow root, has no `matches`.
    const path = event.composedPath() as HTMLElement[]
    const pressed = parts.contain(path[0]) ? undefined : path.find((each) => each.matches?.(clickable))
    presses.set(getSnapshot, pressed?.matches(':disabled') || !parts.haveFocus() ? undefined : pressed)
  }

  function onClick(): void {
    const pressed = presses.get(getSnapshot)
    if (!pressed) return
    presses.delete(getSnapshot)
    const asByPointer = {preventScroll: true, focusVisible: false}
    pressed.focus(asByPointer)
    if (parts.haveFocus()) parts.field()?.blur()
    handlers.onOutsidePress()
  }

  return stopAll([
    listen(view, 'pointerdown', onPointerDown, true),
    listen(view, 'mousedown', (event) => presses.get(getSnapshot) && event.preventDefault(), true),
    listen(view, 'click', onClick, true),
    // A press that was dragged away made no click, and the person types on.
    listen(view, 'keydown', () => presses.delete(getSnapshot), true),
    () => presses.delete(getSnapshot),
  ])
}
