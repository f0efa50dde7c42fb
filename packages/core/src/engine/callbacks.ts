import type {Chart, ChartTypes, Step} from './chart'
import {optionFor, sameByKey, stateFromOptions} from './state'

/**
 * The calls that one step owes: `onXChange` for each key that changed, and then `onStateChange`. A controlled key
 * reports what is asked of the caller, and any other key what has happened.
 */
function callbacksFor<Types extends ChartTypes>(
  {stateOf}: Chart<Types>,
  {event: {type}, before, after, wanted}: Step<Types>,
  options: Types['resolved'],
): (() => void)[] {
  type State = Types['state']
  const controlled = stateFromOptions<State>(wanted, options, '')
  const known: State = {...stateOf(before), ...controlled}
  const reached = stateOf(after)
  const changed: Partial<State> = {}
  for (const key in wanted) {
    const value = (key in controlled ? wanted : reached)[key]
    if (key in known && !sameByKey(key, known[key], value, options.itemToKey)) changed[key] = value
  }
  const call = (key: string, state: Partial<State>) => (): void => {
    const callback = optionFor(options, 'on', key, 'Change')
    if (typeof callback === 'function') callback({type, ...state})
  }
  const calls = Object.keys(changed).map((key) => call(key, {...wanted, ...changed}))
  return calls.length ? [...calls, call('state', changed)] : []
}

/** All the calls that tell of a step, in order: to the store's listeners, and then to the callbacks in the options. */
export function callsFor<Types extends ChartTypes>(
  chart: Chart<Types>,
  step: Step<Types>,
  options: Types['resolved'],
  listeners: Iterable<(step: Step<Types>) => void>,
): (() => void)[] {
  return [...Array.from(listeners, (listener) => () => listener(step)), ...callbacksFor(chart, step, options)]
}
