import {sameByKey} from './amend'
import {optionFor} from './state'

export interface StateChange<State> {
  type: string
  /** What the caller knew before the event. */
  known: State
  /** What the event asks for. For a controlled key the caller decides whether it happens. */
  wanted: State
}

/**
 * Returns what lists the calls that one event owes: `onXChange` for each key that changed, and then `onStateChange`.
 */
export function createCallbackRounds<State extends object>(): (
  change: StateChange<State>,
  options: {itemToKey(item: never): unknown},
) => (() => void)[] {
  const reported: Partial<State> = {}
  return ({type, known, wanted}, options) => {
    const changed: Partial<State> = {}
    const calls: (() => void)[] = []
    const call = (key: string, state: Partial<State>): void => {
      const callback = optionFor(options, 'on', key, 'Change')
      calls.push(() => typeof callback === 'function' && callback({type, ...state}))
    }
    for (const key in wanted) {
      // When the caller accepts a pick, the text that follows from it has been reported with the pick.
      const isEcho = type === 'options.change' && reported[key] === wanted[key]
      if (!(key in known) || isEcho || sameByKey(key, known[key], wanted[key], options.itemToKey)) continue
      reported[key] = changed[key] = wanted[key]
      call(key, wanted)
    }
    if (calls.length) call('state', changed)
    return calls
  }
}
