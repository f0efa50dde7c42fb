import {matchText, useCombobox} from '@detent/react'
import {countries} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

export default function CountryCombobox({inspect}: ExampleProps) {
  const box = useCombobox({items: countries, filter: matchText({rank: true}), inspect})
  return (
    <div className="picker">
      <label {...box.getLabelProps()}>Country</label>
      <div className="field">
        <input {...box.getInputProps({placeholder: 'Type to search'})} />
        <button {...box.getClearButtonProps()} />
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
