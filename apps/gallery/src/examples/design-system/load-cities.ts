import {useCallback, useEffect, useState} from 'react'
import type {City} from '../data/city'
import {fetchCities} from '../data/city-api'
import {searchCities} from '../remote/search-cities'

export async function findCities(
  ids: readonly (string | number)[],
  signal: AbortSignal,
  network: string,
): Promise<City[]> {
  const response = await fetchCities(
    new URLSearchParams({ids: ids.join(), network}),
    signal,
  )
  if (!response.ok) throw new Error(`The look-up failed with status ${response.status}.`)
  return (await response.json()).items
}

interface Hubs {
  items: readonly City[]
  status?: 'loading' | 'failed'
}

/** Loads the largest cities once, as a query library would. */
export function useHubs(network: string) {
  const [hubs, setHubs] = useState<Hubs>({items: [], status: 'loading'})
  const load = useCallback(
    (signal = new AbortController().signal) => {
      setHubs({items: [], status: 'loading'})
      searchCities({query: '', cursor: 0, signal}, network).then(
        ({items}) => setHubs({items}),
        () => signal.aborted || setHubs({items: [], status: 'failed'}),
      )
    },
    [network],
  )
  useEffect(() => {
    const request = new AbortController()
    load(request.signal)
    return () => request.abort()
  }, [load])
  return {...hubs, onRetry: () => load()}
}
