import {groupBy, matchText, useCombobox} from '@detent/react'
import {byContinent} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

export default function CountriesByContinent({inspect}: ExampleProps) {
  const box = useCombobox({
    items: byContinent,
    filter: matchText(),
    groups: groupBy((country) => country.continent),
    inspect,
  })
  return (
    <div className="picker">
      <label {...box.getLabelProps()}>Country</label>
      <div className="field">
        <input {...box.getInputProps({placeholder: 'Type to search'})} />
        <button {...box.getToggleButtonProps()} />
      </div>
      <ul {...box.getMenuProps()}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row)}>
            <CountryRow row={row} />
          </li>
        ))}
      </ul>
    </div>
  )
}
