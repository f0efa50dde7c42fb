import {useListbox, windowed} from '@detent/react'
import {languages} from '../data/languages'
import type {ExampleProps} from '../kit/props'

export default function LanguageListbox({inspect}: ExampleProps) {
  const list = useListbox({items: languages, multiple: true, virtual: windowed(), inspect})
  return (
    <div className="picker always-open">
      <label {...list.getLabelProps()}>Languages</label>
      <div {...list.getMenuProps()}>
        <ul {...list.getContentProps()}>
          {list.rows.map((row) => (
            <li key={row.key} {...list.getRowProps(row)}>
              <span className="name">{row.label}</span>
              <span className="detail">{row.kind === 'item' && row.item.id}</span>
            </li>
          ))}
        </ul>
      </div>
      <p className="note">{list.selectedItems.length} selected</p>
    </div>
  )
}
