import {comesFrom, isOpen, isShown, type PickerSnapshot} from '@detent/core'
import {oneAtATime} from '../../page/listening'
import type {Extension, PageFeature} from '../../picker/extension'
import type {PickerWidget} from '../../picker/picker-widget'
import {chart, ended, isClosing} from './chart'
import {isFrozen, mark, watchExit} from './exit'

type Snapshot = PickerSnapshot<unknown>

/** The snapshot with the rows of an earlier one. The selection stays the new one, so that a pick shows as it fades. */
function withRowsOf({context}: Snapshot, snapshot: Snapshot): Snapshot {
  const {kind, options, list, highlight, query, remote, inputValue} = context
  const searchText = kind === 'select' && {inputValue}
  return {...snapshot, context: {...snapshot.context, options, list, highlight, query, remote, ...searchText}}
}

function extend(widget: PickerWidget<unknown>): Extension {
  const {parts, getSnapshot} = widget
  /** What the popup showed when it was last drawn open, for as long as it is on show. */
  let lastOpen: Snapshot | undefined

  const end = (): void => widget.send(ended)
  const seeOut = oneAtATime((popup: HTMLElement) => watchExit(popup, parts.get('menu'), end))
  const hide = oneAtATime((popup: HTMLElement) => mark(popup, 'hidden'))

  // An opening that an owner or a `stateReducer` refuses is a closing to the chart, with nothing to see out.
  widget.onStep(({before, after}) => isClosing(after) && !isShown(before) && end())

  return {
    drawn: (snapshot) => (lastOpen && isClosing(snapshot) ? withRowsOf(lastOpen, snapshot) : snapshot),
    props(part, snapshot) {
      if (!isClosing(snapshot)) return
      if (part === 'popup' || part === 'menu') return lastOpen ? {'data-closing': ''} : {hidden: true}
      if (part === 'input' && snapshot.context.kind === 'select') return {value: lastOpen?.context.inputValue}
    },
    rendered() {
      const snapshot = getSnapshot()
      const popup = parts.get('popup') ?? parts.get('menu')
      if (!isClosing(snapshot)) lastOpen = isOpen(snapshot) ? snapshot : undefined
      hide(popup && !isShown(snapshot) && isFrozen(popup) ? popup : undefined)
      const leaving = isClosing(snapshot) && lastOpen ? popup : undefined
      seeOut(leaving)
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
