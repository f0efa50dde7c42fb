import {matchText, useSelect} from '@detent/react'
import {countries} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

export default function SearchableSelect({inspect}: ExampleProps) {
  const select = useSelect({
    items: countries,
    filter: matchText({mode: 'fuzzy'}),
    // The best match comes first, so Enter takes it.
    defaultHighlightedIndex: 0,
    inspect,
  })
  return (
    <div className="picker">
      <label {...select.getLabelProps()}>Country</label>
      <button {...select.getToggleButtonProps()}>
        {select.selectedItem?.label ?? 'Choose a country'}
      </button>
      <div {...select.getPopupProps()}>
        <input {...select.getInputProps({placeholder: 'Type a name'})} />
        <ul {...select.getMenuProps()}>
          {select.rows.map((row) => (
            <li key={row.key} {...select.getRowProps(row)}>
              <CountryRow row={row} />
            </li>
          ))}
        </ul>
      </div>
    </div>
  )
}
