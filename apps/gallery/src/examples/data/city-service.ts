import {type City, type CityRecord, toCity} from './city.ts'

const pageSize = 30
const slowMilliseconds = 1200

const simplified = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().trim()

const toOption = ({id, label, country}: City): object => ({value: id, label, description: country})

/**
 * Answers `?query=&cursor=&network=` with one page of the cities whose names start with the query, and `?ids=` with the
 * cities that have those ids. A `network` of `slow` delays the answer, and `down` makes it fail. With `as=options`, the
 * cities have the shape that `<detent-select>` reads.
 */
export function createCityService(records: CityRecord[]): (search: URLSearchParams) => Promise<Response> {
  const names = records.map(([, name]) => simplified(name))
  return async (search) => {
    const start = Number(search.get('cursor') ?? 0)
    if (!Number.isSafeInteger(start) || start < 0) {
      return Response.json({error: '`cursor` must be a whole number, 0 or more.'}, {status: 400})
    }
    if (search.get('network') === 'down') return Response.json({error: 'The server is down.'}, {status: 503})
    if (search.get('network') === 'slow') await new Promise((resolve) => setTimeout(resolve, slowMilliseconds))
    const ids = search.get('ids')?.split(',').map(Number)
    if (ids) return Response.json({items: records.filter(([id]) => ids.includes(id)).map(toCity)})
    const query = simplified(search.get('query') ?? '')
    const found = records.filter((_, index) => names[index]?.startsWith(query))
    const end = start + pageSize
    const cities = found.slice(start, end).map(toCity)
    const items = search.get('as') === 'options' ? cities.map(toOption) : cities
    return Response.json({items, cursor: end < found.length ? end : undefined})
  }
}
