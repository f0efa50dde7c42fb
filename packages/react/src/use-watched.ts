import {useMemo, useSyncExternalStore} from 'react'
import {watch} from './watch'

/** Reads something of a widget, and renders again when it has changed. */
export function useWatched<Store extends Parameters<typeof watch>[0], Detail, Value>(
  read: (store: Store, detail: Detail) => Value,
  store: Store,
  detail: Detail,
): Value {
  const [subscribe, readValue] = useMemo(() => {
    const readNow = (): Value => read(store, detail)
    return [watch(store, readNow), readNow] as const
  }, [read, store, detail])
  return useSyncExternalStore(subscribe, readValue, readValue)
}
