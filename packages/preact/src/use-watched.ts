import type {Watchers} from '@detent/dom'
import {useLayoutEffect, useState} from 'preact/hooks'

/** Reads something of a widget, and renders again when it has changed. */
export function useWatched<Value>(store: Pick<Watchers, 'watch'>, read: () => Value): Value {
  const [, setToken] = useState({})
  const value = read()
  const render = (): void => setToken({})
  useLayoutEffect(() => store.watch(() => read() !== value, render))
  return value
}
