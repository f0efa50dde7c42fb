import {optionFor, stateFromOptions} from '../picker/state'
import {sameByKey} from './amend'

export interface StateChange<State> {
  type: string
  before: State
  after: State
  /** What the event asked for, before controlled options had their say. */
  wanted: State
}

/**
 * The calls that one event owes: `onXChange` for each key that changed, and then `onStateChange`. A controlled key
 * reports what is asked of the caller, and any other key what has happened.
 */
export function callbacksFor<State extends object>(
  {type, before, after, wanted}: StateChange<State>,
  options: {itemToKey(item: never): unknown},
): (() => void)[] {
  const controlled = stateFromOptions(wanted, options, '')
  const known = {...before, ...controlled}
  const changed: Partial<State> = {}
  for (const key in wanted) {
    const value = (key in controlled ? wanted : after)[key]
    if (key in known && !sameByKey(key, known[key], value, options.itemToKey)) changed[key] = value
  }
  const call = (key: string, state: Partial<State>) => (): void => {
    const callback = optionFor(options, 'on', key, 'Change')
    if (typeof callback === 'function') callback({type, ...state})
  }
  const calls = Object.keys(changed).map((key) => call(key, {...wanted, ...changed}))
  return calls.length ? [...calls, call('state', changed)] : []
}
