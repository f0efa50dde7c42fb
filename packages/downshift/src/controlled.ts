import {stateFromOptions} from '@detent/core'

/** The state with each key that a prop controls taken from that prop. */
export function withControlled<State extends object>(state: State, props: object): State {
  return {...state, ...stateFromOptions(state, props, '')}
}

/** The entries of `next` that `previous` does not have. */
export function changedEntries<State extends object>(previous: State, next: Partial<State>): Partial<State> {
  const changed: Partial<State> = {}
  for (const key in next) if (next[key] !== previous[key]) changed[key] = next[key]
  return changed
}

/** The props over their defaults. A prop that is `undefined` counts as not given. */
export function overDefaults<Defaults extends object, Props extends object>(
  defaults: Defaults,
  props: Props,
): Props & Defaults {
  const merged = {...defaults, ...props}
  for (const key in defaults) if (merged[key] === undefined) Reflect.set(merged, key, defaults[key])
  return merged
}

/**
 * Calls one of the user's callbacks. An error that left an effect would unmount the whole tree, so it is reported as
 * one from an event handler is, and the widget goes on working.
 */
export function notify(callback: unknown, ...args: unknown[]): void {
  try {
    if (typeof callback === 'function') callback(...args)
  } catch (error) {
    setTimeout(() => {
      throw error
    })
  }
}
