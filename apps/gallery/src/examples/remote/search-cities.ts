import type {Page, PageRequest} from '@detent/core'
import type {City} from '../data/city'
import {fetchCities} from '../data/city-api'

export async function searchCities(
  {query, cursor = 0, signal}: PageRequest<number>,
  network: string,
): Promise<Page<City, number>> {
  const response = await fetchCities(
    new URLSearchParams({query, cursor: String(cursor), network}),
    signal,
  )
  if (!response.ok) throw new Error(`The search failed with status ${response.status}.`)
  return response.json()
}
