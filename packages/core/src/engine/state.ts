import {keyAsText, same} from '../list/items'

/** For presets. Unlike `stateReducer` it sees every event: changes of options, timers, and those the chart ignores. */
export interface AmendOption<State, Event> {
  /** Returns the keys of the state that are to differ from `changes`. */
  amend?(state: State, proposal: {event: Event; changes: State; ignored: boolean}): Partial<State>
}

/** By prefix and key. A name that has just been put together is many times slower to look up than one that is kept. */
const names: Record<string, Record<string, string>> = {}

export function nameFor(prefix: string, key: string, suffix = ''): string {
  if (!prefix) return key
  const known = names[prefix] ?? {}
  names[prefix] = known
  known[key] ??= prefix + key.charAt(0).toUpperCase() + key.slice(1)
  return known[key] + suffix
}

/** Reads the option that is named after a state key, such as `initialIsOpen` or `onIsOpenChange`. */
export function optionFor(options: object, prefix: string, key: string, suffix = ''): unknown {
  // The name is put together here, so no type has it.
  return (options as Record<string, unknown>)[nameFor(prefix, key, suffix)]
}

/** The values that options with these prefixes give to a state's keys. An earlier prefix wins. */
export function stateFromOptions<State extends object>(
  shape: State,
  options: object,
  ...prefixes: ('' | 'initial' | 'default')[]
): Partial<State> {
  const state: Partial<State> = {}
  for (const key in shape) {
    for (const prefix of prefixes) {
      const value = optionFor(options, prefix, key)
      // `StateOptions` gives each of these options the type of its key.
      if (value !== undefined && !(key in state)) state[key] = value as State[typeof key]
    }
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

type KeyReader = (value: never) => unknown

/** What tells apart the values of this key of a state: items by their keys, and keys by their text. */
export const keyReaderFor = (name: string, itemToKey: KeyReader): KeyReader =>
  name.startsWith('selectedKey') ? keyAsText : itemToKey

/** Like `same`, but two versions of one item count as one. */
export function sameByKey(name: string, a: unknown, b: unknown, itemToKey: KeyReader): boolean {
  const keyOf = keyReaderFor(name, itemToKey)
  if (name !== 'selectedItem' && name !== 'selectedKey') return same(a, b, keyOf)
  return a == null || b == null ? a === b : same([a], [b], keyOf)
}
