import type {Region} from '../data/regions'

const mostNamed = 4

export function summaryOf(countries: Region[]): string {
  if (countries.length > mostNamed) return `${countries.length} countries`
  return countries.map(({label}) => label).join(', ') || 'No country yet'
}
