import {type Country, countries} from '../data/countries'

/** No choice is no filter. */
export const countriesToShow = (chosen: readonly Country[]): readonly Country[] =>
  chosen.length ? countries.filter((country) => chosen.includes(country)) : countries
