import {countries} from './countries'

/** A country or a city. */
export interface Place {
  id: string | number
  label: string
  country?: string
}

export const countryPlaces: Place[] = countries
