import {fetchCityRecords} from './city'
import {createCityService} from './city-service'

let standIn: ReturnType<typeof createCityService> | undefined

/** Asks the gallery's server. A static host has no such server, so there the same search runs in the page. */
export async function fetchCities(search: URLSearchParams, signal: AbortSignal): Promise<Response> {
  if (standIn) return standIn(search)
  const response = await fetch(`api/cities?${search}`, {signal})
  // Some static hosts answer an unknown address with their front page.
  const isFrontPage = response.ok && !response.headers.get('content-type')?.includes('json')
  if (response.status !== 404 && !isFrontPage) return response
  standIn = createCityService(await fetchCityRecords())
  return standIn(search)
}
