import {fetchCityRecords} from './city'
import {createCityService} from './city-service'

let standIn: ReturnType<typeof createCityService> | undefined

/** Some static hosts answer an unknown address with their front page. */
const isFromApi = ({ok, status, headers}: Response): boolean =>
  status !== 404 && (!ok || !!headers.get('content-type')?.includes('json'))

export const hasCityApi = (): Promise<boolean> => fetch('api/cities?ids=').then(isFromApi, () => true)

/** Asks the gallery's server. A static host has no such server, so there the same search runs in the page. */
export async function fetchCities(search: URLSearchParams, signal: AbortSignal): Promise<Response> {
  if (standIn) return standIn(search)
  const response = await fetch(`api/cities?${search}`, {signal})
  if (isFromApi(response)) return response
  standIn = createCityService(await fetchCityRecords())
  return standIn(search)
}
