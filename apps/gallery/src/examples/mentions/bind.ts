import './mentions.css'
import {bindCombobox, matchText, mentions, type PageRequest, remote} from '@detent/vanilla'
import {countryPlaces} from '../data/places'
import type {ExampleProps} from '../kit/props'
import {searchCities} from '../remote/search-cities'

const cities = remote((request: PageRequest<number>) => searchCities(request, 'fast'))

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindCombobox(root, {
    items: countryPlaces,
    filter: matchText({rank: true}),
    features: [mentions({triggers: {'@': {}, '#': {source: cities}}})],
    inspect,
  })
}
