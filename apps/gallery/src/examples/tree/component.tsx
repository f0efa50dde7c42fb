import './tree.css'
import {matchText, tree, useCombobox} from '@detent/react'
import {regions} from '../data/regions'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'
import {summaryOf} from './summary'

export default function SalesRegions({inspect}: ExampleProps) {
  const box = useCombobox({
    items: regions,
    multiple: true,
    filter: matchText(),
    features: [tree({children: (region) => region.children})],
    inspect,
  })
  return (
    <div className="picker tree">
      <label {...box.getLabelProps()}>Sells in</label>
      <p className="note">{summaryOf(box.selectedItems)}</p>
      <div className="field">
        <input {...box.getInputProps({placeholder: 'A region or a country'})} />
        <button {...box.getToggleButtonProps()} />
      </div>
      <ul {...box.getMenuProps()}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row)}>
            {row.kind === 'item' && <span {...box.getGroupToggleProps(row)} />}
            <Marked row={row} />
          </li>
        ))}
      </ul>
    </div>
  )
}
