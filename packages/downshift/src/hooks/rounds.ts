import {optionFor} from '@detent/core'
import {changedEntries, notify} from '../controlled'

/** What one event did, which the callbacks hear of after the commit. */
export interface Round<State, Props> {
  type: string
  /** Whether the program called an action, and the person did nothing. */
  isCall: boolean
  /** A render has shown it, so its batch is over. */
  isCommitted?: boolean
  props: Props
  before: State
  after: State
}

const selection = ['selectedItem', 'inputValue']
const list = ['isOpen', 'highlightedIndex']

/** The keys to which an event gives a value of its own, whatever they held. */
const keysSetBy: Partial<Record<string, string[]>> = {
  'call.openMenu': list,
  'call.closeMenu': ['isOpen'],
  'call.setHighlightedIndex': ['highlightedIndex'],
  'call.setInputValue': ['inputValue'],
  'call.selectItem': selection,
  'call.setActiveIndex': ['activeIndex'],
  'call.setItems': ['selectedItems'],
  'call.reset': [...list, ...selection, 'activeIndex', 'selectedItems'],
  'item.click': [...list, ...selection],
  'input.change': [...list, 'inputValue'],
  'key.escape': list,
  blur: list,
}

/**
 * The state that an event's result is compared with. Each event of a batch starts from the same controlled props, so
 * in `openMenu(); closeMenu()` the second seems to change nothing. Yet the parent, told to open, has to hear of it.
 */
export function toldBefore<State extends object>(
  eventType: string,
  state: State,
  waiting: Round<State, unknown>[],
): State {
  const told = waiting.flatMap(({before, after}) => Object.entries(changedEntries(before, after)))
  return {...state, ...Object.fromEntries(told.filter(([key]) => keysSetBy[eventType]?.includes(key)))}
}

/**
 * Programs overrule the person by calling an action in the same event: on blur, say, they clear what blur has picked.
 * They count on never hearing of the value that they replaced, so it is taken out of the waiting rounds.
 */
export function overrule<State extends object>(waiting: Round<State, unknown>[], round: Round<State, unknown>): void {
  for (const key in changedEntries(round.before, round.after)) {
    const earlier = waiting.findLast(({before, after}) => before[key] !== after[key])
    if (!round.isCall || !earlier || earlier.isCall || earlier.isCommitted) continue
    earlier.after = {...earlier.after, [key]: earlier.before[key]}
    round.before = {...round.before, [key]: earlier.before[key]}
  }
}

export function callBack<State extends object>(
  {type, props, before, after}: Round<State, object>,
  stateKeys: string[],
): void {
  // A key that a `stateReducer` adds is reported only beside one of the hook's, and from its second value on.
  const changed = Object.entries(changedEntries(before, after)).filter(([key]) => key in before)
  if (!changed.some(([key]) => stateKeys.includes(key))) return
  for (const [key] of changed) notify(optionFor(props, 'on', key, 'Change'), {type, ...after})
  notify(optionFor(props, 'on', 'state', 'Change'), {type, ...Object.fromEntries(changed)})
}
