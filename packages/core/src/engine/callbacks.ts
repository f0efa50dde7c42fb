import type {Changes, Chart, ChartTypes, Step} from './chart'
import {keyReaderFor, optionFor, sameByKey, stateFromOptions} from './state'

/** A controlled key reports what is asked of the caller, and any other key what has happened. */
function changesIn<Types extends ChartTypes>(
  {stateOf}: Chart<Types>,
  {before, after, wanted}: Step<Types>,
  options: Types['resolved'],
): Changes {
  const controlled = stateFromOptions<Types['state']>(wanted, options, '')
  const known = {...stateOf(before), ...controlled}
  const reached = stateOf(after)
  const changes: Changes = {}
  for (const key in wanted) {
    const value = (key in controlled ? wanted : reached)[key]
    if (key in known && !sameByKey(key, known[key], value, options.itemToKey)) changes[key] = [known[key], value]
  }
  return changes
}

/** What a change of many values did, so that an owner who answers late can apply it to whatever they hold by then. */
function addedAndRemoved([from, to]: Changes[string], keyOf: (value: never) => unknown): object | undefined {
  if (!Array.isArray(from) || !Array.isArray(to)) return
  // `keyOf` reads the values of this very key.
  const lacking = (some: unknown[], others: unknown[]): unknown[] => {
    const keys = new Set(others.map((value) => keyOf(value as never)))
    return some.filter((value) => !keys.has(keyOf(value as never)))
  }
  return {added: lacking(to, from), removed: lacking(from, to)}
}

/** The calls that one step owes: `onXChange` for each change, and then `onStateChange` for those of the state. */
function callbacksFor<Types extends ChartTypes>(
  chart: Chart<Types>,
  step: Step<Types>,
  options: Types['resolved'],
): (() => void)[] {
  const ofState = changesIn(chart, step, options)
  const changes = Object.entries(chart.reviseChanges?.(ofState, step, options) ?? ofState)
  const changed = changes.flatMap(([key, [, to]]) => (key in step.wanted ? [[key, to]] : []))
  const state = Object.fromEntries(changed)
  const call = (key: string, fields: () => object) => (): void => {
    const callback = optionFor(options, 'on', key, 'Change')
    if (typeof callback === 'function') callback({type: step.event.type, ...fields()})
  }
  const calls = changes.map(([key, change]) =>
    call(key, () => ({
      ...step.wanted,
      ...state,
      [key]: change[1],
      ...addedAndRemoved(change, keyReaderFor(key, options.itemToKey)),
    })),
  )
  return changed.length ? [...calls, call('state', () => state)] : calls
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
