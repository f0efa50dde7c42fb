import {formField, HiddenSelect, useSelect} from '@detent/react'
import {useState} from 'react'
import {countries} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

export default function AddressForm({inspect}: ExampleProps) {
  const [sent, setSent] = useState('')
  const select = useSelect({
    items: countries,
    form: formField({name: 'country', required: true, autoComplete: 'country'}),
    inspect,
  })
  return (
    <form
      onReset={() => setSent('')}
      onSubmit={(event) => {
        event.preventDefault()
        setSent(JSON.stringify([...new FormData(event.currentTarget)]))
      }}
    >
      <div className="picker">
        <label {...select.getLabelProps()}>Country (required)</label>
        <button {...select.getToggleButtonProps()}>
          {select.selectedItem?.label ?? 'Choose a country'}
        </button>
        <HiddenSelect store={select.store} />
        <ul {...select.getMenuProps()}>
          {select.rows.map((row) => (
            <li key={row.key} {...select.getRowProps(row)}>
              <CountryRow row={row} />
            </li>
          ))}
        </ul>
      </div>
      <div className="actions">
        <button type="reset">Reset</button>
        <button type="submit">Submit</button>
      </div>
      <output>{sent}</output>
    </form>
  )
}
