import {same} from '@detent/core'
import {unshared} from './lists'
import type {Signals} from './signals'

type Members = Record<PropertyKey, unknown>
type Method = (...args: unknown[]) => unknown

export interface LiveObject<View> {
  object: View
  /** Makes the members ready. Svelte ties each to the effect that makes it, so this must not be left to a render. */
  prepare(): void
}

/**
 * One object whose members are always those of the latest view. Whoever reads a member depends on that member alone,
 * and a method is the same function for good, so that it may be taken off the object.
 */
export function liveObject<View extends object>(
  {memo, untrack, adopt}: Signals,
  getView: () => View,
  /** A method that is to stand in for the view's own. */
  methodFor: (name: string) => Method | undefined,
): LiveObject<View> {
  // A member is looked up by a name that the caller gives.
  const view = getView as () => Members
  let members: Map<PropertyKey, () => unknown> | undefined

  /** An array that is made anew with the same elements counts as unchanged. */
  function steady<Value>(read: () => Value): () => Value {
    let last: {value: Value; given: Value} | undefined
    return memo(() => {
      const value = read()
      if (!last || !same(last.value, value)) last = {value, given: unshared(value)}
      return last.given
    })
  }

  function follow(name: string): () => unknown {
    const method: Method = methodFor(name) ?? ((...args) => (view()[name] as Method)(...args))
    return steady(() => {
      const value = view()[name]
      return typeof value === 'function' ? method : value
    })
  }

  const names = steady(() => Object.keys(view()))

  function prepare(): Map<PropertyKey, () => unknown> {
    members ??= new Map(untrack(names).map((name) => [name, follow(name)]))
    return members
  }

  // Frameworks probe objects for marks of their own, which must neither start the widget nor depend on it.
  const isMark = (name: PropertyKey): boolean => typeof name === 'symbol' || String(name).startsWith('__')
  const has = (name: PropertyKey): boolean => !isMark(name) && names().includes(String(name))
  // A member may come later, with a feature or with `multiple`.
  const get = (name: PropertyKey): unknown =>
    isMark(name) ? undefined : (prepare().get(name) ?? (() => view()[name]))()

  const object = new Proxy<Members>(
    {},
    {
      get: (_, name) => get(name),
      has: (_, name) => has(name),
      ownKeys: names,
      getOwnPropertyDescriptor: (_, name) =>
        has(name) ? {get: () => get(name), enumerable: true, configurable: true} : undefined,
      set(_, name) {
        throw new TypeError(`Detent: \`${String(name)}\` cannot be assigned. Call an action, or pass it as an option.`)
      },
    },
  )
  // It answers for every member of the view.
  return {object: (adopt?.(object) ?? object) as View, prepare}
}
