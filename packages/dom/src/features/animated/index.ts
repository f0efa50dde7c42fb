import {comesFrom, isOpen, isShown, type PickerSnapshot} from '@detent/core'
import {oneAtATime} from '../../page/listening'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {chart, ended, isClosing} from './chart'
import {watchExit} from './exit'
import {hideLeftBehind, isLeftBehind} from './frozen'
import {withRowsOf} from './kept-rows'

type Snapshot = PickerSnapshot<unknown>

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts, getSnapshot} = widget
  /** What the popup showed when it was last drawn open, for as long as it is on show. */
  let lastOpen: Snapshot | undefined
  /** Every memoised row asks for the snapshot to draw. */
  const drawnFor = new WeakMap<Snapshot, Snapshot>()

  const end = (): void => widget.send(ended)
  const seeOut = oneAtATime((popup: HTMLElement) => watchExit(popup, parts.get('menu') ?? popup, end))
  const hide = oneAtATime(hideLeftBehind)

  // An opening that an owner or a `stateReducer` refuses is a closing to the chart, with nothing to see out.
  widget.onStep(({before, after}) => isClosing(after) && !isShown(before) && end())

  return {
    drawn(snapshot) {
      if (!lastOpen || !isClosing(snapshot)) return snapshot
      const drawn = drawnFor.get(snapshot) ?? withRowsOf(lastOpen, snapshot)
      drawnFor.set(snapshot, drawn).set(drawn, drawn)
      return drawn
    },
    props(part, snapshot) {
      if (!isClosing(snapshot)) return
      if (part === 'popup' || part === 'menu') return lastOpen ? {'data-closing': ''} : {hidden: true}
      if (part === 'input' && snapshot.context.kind === 'select') return {value: lastOpen?.context.inputValue}
    },
    rendered() {
      const snapshot = getSnapshot()
      const popup = parts.get('popup') ?? parts.get('menu')
      if (!isClosing(snapshot)) lastOpen = isOpen(snapshot) ? snapshot : undefined
      // A simulated DOM has no animations to wait for.
      const leaving = isClosing(snapshot) && lastOpen && popup?.getAnimations ? popup : undefined
      seeOut(leaving)
      hide(popup && !isShown(snapshot) && isLeftBehind(popup) ? popup : undefined)
      if (isClosing(snapshot) && !leaving) end()
    },
    stop() {
      lastOpen = undefined
      seeOut()
      hide()
    },
  }
}

/**
 * Keeps a closing popup in the page, with its rows and in its place, until its CSS transitions and animations end.
 * Meanwhile it has `data-closing` and is inert, and the picker is closed. Mount a conditional popup while `isShown`.
 */
export function animated(): PageFeature {
  return {
    id: 'animated',
    chart,
    extend,
    // The rows that fade out have positions in a list that the chart has left behind.
    intercept: (store, event) => comesFrom(event, 'row') && isClosing(store.getSnapshot()),
  }
}
