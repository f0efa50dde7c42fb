import {same} from '../list/items'

/** For presets. Unlike `stateReducer` it sees every event: changes of options, timers, and those the chart ignores. */
export interface AmendOption<State, Event> {
  /** Returns the keys of the state that are to differ from `changes`. */
  amend?(state: State, proposal: {event: Event; changes: State; ignored: boolean}): Partial<State>
}

/** Reads the option that is named after a state key, such as `initialIsOpen` or `onIsOpenChange`. */
export function optionFor(options: object, prefix: string, key: string, suffix = ''): unknown {
  const name = prefix ? prefix + key.charAt(0).toUpperCase() + key.slice(1) + suffix : key
  // The name is put together here, so no type has it.
  return (options as Record<string, unknown>)[name]
}

/** The values that options with these prefixes give to a state's keys. An earlier prefix wins. */
export function stateFromOptions<State extends object>(
  shape: State,
  options: object,
  ...prefixes: ('' | 'initial' | 'default')[]
): Partial<State> {
  const state: Partial<State> = {}
  for (const key in shape) {
    const value = prefixes.map((prefix) => optionFor(options, prefix, key)).find((given) => given !== undefined)
    // `StateOptions` gives each of these options the type of its key.
    if (value !== undefined) state[key] = value as State[typeof key]
  }
  return state
}

/** The keys of `wanted` whose values `state` does not have. */
export function differences<State extends object>(state: State, wanted: Partial<State>): Partial<State> {
  const different: Partial<State> = {}
  for (const key in state) if (wanted[key] !== undefined && !same(state[key], wanted[key])) different[key] = wanted[key]
  return different
}

export const isEmpty = (object: object): boolean => !Object.keys(object).length

/** Like `same`, but two versions of one item count as one. */
export function sameByKey(name: string, a: unknown, b: unknown, itemToKey: (item: never) => unknown): boolean {
  if (name !== 'selectedItem') return same(a, b, itemToKey)
  return a == null || b == null ? a === b : same([a], [b], itemToKey)
}
