import {useSelect} from 'downshift'
import type {ReactElement} from 'react'
import {type CellProps, labelOf} from '../page/picker.ts'
import {tableOf} from '../page/table.tsx'

function Cell({name, cities, value, onChange}: CellProps): ReactElement {
  const select = useSelect({
    items: cities,
    itemToString: labelOf,
    selectedItem: value,
    onSelectedItemChange: ({selectedItem}) => selectedItem && onChange(selectedItem),
  })
  return (
    <>
      <label {...select.getLabelProps()}>{name}</label>
      <button type="button" {...select.getToggleButtonProps()}>
        {select.selectedItem?.label}
      </button>
      <div {...select.getMenuProps({className: 'menu', hidden: !select.isOpen})}>
        {select.isOpen &&
          cities.map((item, index) => (
            <div
              key={item.id}
              data-highlighted={index === select.highlightedIndex || undefined}
              {...select.getItemProps({item, index, className: 'row'})}
            >
              {item.label}
            </div>
          ))}
      </div>
    </>
  )
}

export const Table = tableOf(Cell)
