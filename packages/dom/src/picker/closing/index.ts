import {comesFrom, highlightedRow, isOpen, isShown, type PickerTypes} from '@detent/core'
import {oneAtATime, type Stop} from '../../page/listening'
import type {Widget} from '../../widget/types'
import {type Linger, onAnyPress, prepareLinger} from './linger'

/** Sees a screen reader back from a popup that closes. Call `rendered` after each render. */
export function watchClosing(widget: Widget<PickerTypes<unknown>>): {rendered(): void; stop: Stop} {
  const {parts, getSnapshot} = widget
  let isLeavingPopup = false
  let lastPressWasRealKey = false
  let linger: Linger | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const watchPresses = oneAtATime((view: Window) =>
    onAnyPress(view, ({type, isTrusted}) => {
      lastPressWasRealKey = type === 'keydown' && isTrusted
    }),
  )

  /** A screen reader that comes back reads the control, so a pick that shows there needs no more words. */
  function unsayShownPick(): void {
    const {selection, options} = getSnapshot().context
    const {multiple, messages, itemToString} = options()
    const menu = parts.get('menu')
    const mayGoUnread = !menu || (lastPressWasRealKey && !menu.getClientRects().length)
    if (multiple || !selection.size || mayGoUnread || !parts.haveFocus()) return
    const control: (HTMLElement & {value?: string}) | undefined = parts.control()
    const label = itemToString(selection.items()[0])
    const showsPick = [control?.value, control?.textContent].some((text) => text?.includes(label))
    if (showsPick) widget.unsay(messages.selected(label))
  }

  widget.onStep(({event, before, after, wanted}) => {
    if (!isOpen(before) && isOpen(after)) linger?.end()
    // The owner of a controlled popup closes it a step later.
    const closes = isOpen(before) && (!isOpen(after) || (!wanted.isOpen && !comesFrom(event, 'options')))
    if (!closes || isLeavingPopup) return
    const wasInPopup = !!highlightedRow(before.context) || parts.field() !== parts.control()
    // Whoever taps a row has no cursor that would follow focus.
    isLeavingPopup = wasInPopup && !comesFrom(event, 'row')
    linger = isLeavingPopup && lastPressWasRealKey ? prepareLinger(parts) : undefined
  })

  return {
    rendered() {
      const snapshot = getSnapshot()
      const mayClose = isOpen(snapshot) && snapshot.context.kind !== 'listbox'
      watchPresses((mayClose && parts.control()?.ownerDocument.defaultView) || undefined)
      linger?.rendered(isShown(snapshot) && !isOpen(snapshot))
      if (!isLeavingPopup) return
      isLeavingPopup = false
      // By then focus is back, and the owner of a controlled selection has had its say.
      if (!isOpen(snapshot)) timer = setTimeout(unsayShownPick)
    },
    stop() {
      watchPresses()
      linger?.end()
      clearTimeout(timer)
    },
  }
}
