import {useSelect} from '@detent/react'
import {countries} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

export default function ShippingCountries({inspect}: ExampleProps) {
  const select = useSelect({items: countries, multiple: true, confirm: true, inspect})
  const confirmed = select.selectedItems.map(({label}) => label).join(', ')
  return (
    <div className="picker">
      <label {...select.getLabelProps()}>Ships to</label>
      <button {...select.getToggleButtonProps()}>{confirmed || 'Nowhere yet'}</button>
      <div {...select.getPopupProps()}>
        <ul {...select.getMenuProps()}>
          {select.rows.map((row) => (
            <li key={row.key} {...select.getRowProps(row)}>
              <CountryRow row={row} />
            </li>
          ))}
        </ul>
        <div className="actions">
          <button {...select.getCancelButtonProps()}>Cancel</button>
          <button {...select.getConfirmButtonProps()}>Apply</button>
        </div>
      </div>
    </div>
  )
}
