import './mentions.css'
import {matchText, mentions, type PageRequest, remote, useCombobox} from '@detent/react'
import {countryPlaces} from '../data/places'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'
import {searchCities} from '../remote/search-cities'

const cities = remote((request: PageRequest<number>) => searchCities(request, 'fast'))

export default function TravelNote({inspect}: ExampleProps) {
  const box = useCombobox({
    items: countryPlaces,
    filter: matchText({rank: true}),
    features: [mentions({triggers: {'@': {}, '#': {source: cities}}})],
    inspect,
  })
  return (
    <div className="picker mentions">
      <label {...box.getLabelProps()}>Travel note</label>
      <textarea
        className="field"
        rows={5}
        placeholder="@ for a country, # for a city"
        {...box.getInputProps()}
      />
      <ul {...box.getMenuProps()}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row)}>
            <Marked row={row} />
            <span className="detail">{row.kind === 'item' && row.item.country}</span>
          </li>
        ))}
      </ul>
    </div>
  )
}
