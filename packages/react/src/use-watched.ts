import type {Watchers} from '@detent/dom'
import {useReducer} from 'react'
import {useCommitEffect} from './use-widget'

const next = (count: number): number => count + 1

/**
 * Reads something of a widget, and renders again when it has changed. With `useSyncExternalStore` in each row, opening
 * a list of a thousand takes a tenth longer.
 */
export function useWatched<Value>(store: Pick<Watchers, 'watch'>, read: () => Value): Value {
  const [, render] = useReducer(next, 0)
  const value = read()
  useCommitEffect(() => store.watch(() => read() !== value, render))
  return value
}
