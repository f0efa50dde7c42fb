import {isFrozen} from '../features/animated/frozen'
import {createMarks, makeInert} from '../features/animated/marks'
import {rootOf} from '../page/elements'
import {oneAtATime, type Stop} from '../page/listening'
import type {Widget, WidgetTypes} from '../widget/types'

/**
 * A framework's transition keeps a removed popup in the page with the props that it had last, and says nothing when it
 * goes. Meanwhile Tab must not find it, and afterwards the control must stop referring to it.
 */
export function watchLeavingPopup<Types extends WidgetTypes>(
  getWidget: () => Widget<Types>,
): {rendered(): void; stop: Stop} {
  const watchOnly = oneAtATime((popup: HTMLElement) => {
    const marks = createMarks()
    const observer = new MutationObserver(() => popup.isConnected || getWidget().refresh())
    observer.observe(rootOf(popup), {subtree: true, childList: true})
    makeInert(popup, marks)
    return () => {
      observer.disconnect()
      marks.remove()
    }
  })
  return {
    rendered() {
      const {parts, getSnapshot} = getWidget()
      const popup = parts.get('popup') ?? parts.get('menu')
      watchOnly(popup && isFrozen(popup) && getSnapshot().matches({popup: 'closed'}) ? popup : undefined)
    },
    stop: () => watchOnly(),
  }
}
