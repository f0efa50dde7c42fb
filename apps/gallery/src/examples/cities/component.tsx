import {matchText, useCombobox, windowed} from '@detent/react'
import {cities} from '../data/cities'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'

export default function CityCombobox({inspect}: ExampleProps) {
  const box = useCombobox({
    items: cities,
    filter: matchText(),
    virtual: windowed({rowHeight: 36}),
    inspect,
  })
  return (
    <div className="picker">
      <div className="heading">
        <label {...box.getLabelProps()}>City</label>
        <span className="detail">{box.rowCount.toLocaleString('en')} on offer</span>
      </div>
      <div className="field">
        <input {...box.getInputProps({placeholder: 'Type to search'})} />
        <button {...box.getToggleButtonProps()} />
      </div>
      <div {...box.getMenuProps()}>
        <ul {...box.getContentProps()}>
          {box.rows.map((row) => (
            <li key={row.key} {...box.getRowProps(row)}>
              <Marked row={row} />
              <span className="detail">{row.kind === 'item' && row.item.country}</span>
            </li>
          ))}
        </ul>
      </div>
    </div>
  )
}
