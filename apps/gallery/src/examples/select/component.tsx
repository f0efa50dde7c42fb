import {useSelect} from '@detent/react'
import {countries} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

export default function CountrySelect({inspect}: ExampleProps) {
  const select = useSelect({items: countries, inspect})
  return (
    <div className="picker">
      <label {...select.getLabelProps()}>Country</label>
      <button {...select.getToggleButtonProps()}>
        {select.selectedItem?.label ?? 'Choose a country'}
      </button>
      <ul {...select.getMenuProps()}>
        {select.rows.map((row) => (
          <li key={row.key} {...select.getRowProps(row)}>
            <CountryRow row={row} />
          </li>
        ))}
      </ul>
    </div>
  )
}
