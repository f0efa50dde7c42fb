import {matchText, useCombobox} from '@detent/react'
import {countries, countriesWithIds} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

export default function Markets({inspect}: ExampleProps) {
  const box = useCombobox({
    items: countries,
    filter: matchText(),
    multiple: true,
    maxSelected: 5,
    initialSelectedItems: countriesWithIds('BR', 'JP'),
    inspect,
  })
  return (
    <div className="picker">
      <label {...box.getLabelProps()}>Markets, up to five</label>
      <div {...box.getTagGroupProps({className: 'field'})}>
        {box.selectedItems.map((item, index) => (
          <span key={item.id} {...box.getTagProps({item, index})}>
            {item.label}
            <button {...box.getTagRemoveProps({item, index})} />
          </span>
        ))}
        <input {...box.getInputProps({placeholder: 'Add a country'})} />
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
