import {useListbox} from '@detent/react'
import {languages} from '../data/languages'
import type {ExampleProps} from '../kit/props'

export default function LanguageListbox({inspect}: ExampleProps) {
  const list = useListbox({items: languages, multiple: true, inspect})
  return (
    <div className="picker always-open">
      <label {...list.getLabelProps()}>Languages</label>
      <ul {...list.getMenuProps()}>
        {list.items.map((item, index) => (
          <li key={item.id} {...list.getItemProps({item, index})}>
            <span className="name">{item.label}</span>
            <span className="detail">{item.id}</span>
          </li>
        ))}
      </ul>
      <p className="note">{list.selectedItems.length} selected</p>
    </div>
  )
}
