import {isOpen, type PickerSnapshot} from '@detent/core'
import {claimEscape} from '../page/early-escape'
import {oneAtATime, type Stop} from '../page/listening'
import {watchOutsidePress} from '../page/outside-press'
import {watchClosing} from './closing'
import type {PickerWidget} from './picker-widget'

export interface Dismissal {
  rendered(): void
  stop: Stop
}

export const mayUseEscape = (snapshot: PickerSnapshot<unknown>): boolean =>
  isOpen(snapshot) || !!snapshot.context.options().clearOnEscape || snapshot.context.activeIndex >= 0

/** Watches the page for what ends the use of a picker: a press outside it, Escape, and the closing that follows. */
export function watchDismissal(widget: PickerWidget<unknown>): Dismissal {
  const {parts, getSnapshot, getOptions} = widget
  const closing = watchClosing(widget)
  const watchWhile = oneAtATime<boolean>(() =>
    watchOutsidePress(parts.all(), parts.contain, widget.handlers.onOutsidePress),
  )
  const claimEscapeIn = oneAtATime((view: Window) =>
    claimEscape(view, (target) => {
      const isOnTag = getSnapshot().context.activeIndex >= 0
      return parts.contain(target) && !getOptions().disabled && (isOnTag || getSnapshot().can({type: 'key.escape'}))
    }),
  )

  return {
    rendered() {
      const snapshot = getSnapshot()
      const control = parts.control()
      watchWhile(snapshot.context.kind !== 'listbox' && isOpen(snapshot) && !!control)
      claimEscapeIn((mayUseEscape(snapshot) && control?.ownerDocument.defaultView) || undefined)
      closing.rendered()
    },
    stop() {
      watchWhile(false)
      claimEscapeIn()
      closing.stop()
    },
  }
}
