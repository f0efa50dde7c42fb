import {continents, getCountryDataList, getEmojiFlag} from 'countries-list'

export interface Country {
  id: string
  label: string
  flag: string
  continent: string
  capital: string
}

export const countries: Country[] = getCountryDataList()
  .map(({iso2, name, continent, capital}) => ({
    id: iso2,
    label: name,
    flag: getEmojiFlag(iso2),
    continent: continents[continent],
    capital,
  }))
  .sort((a, b) => a.label.localeCompare(b.label, 'en'))

export const byContinent: Country[] = countries.toSorted((a, b) => a.continent.localeCompare(b.continent, 'en'))

export const countriesWithIds = (...ids: string[]): Country[] => countries.filter(({id}) => ids.includes(id))
