import {useSelect} from '@detent/react'
import type {ReactElement} from 'react'
import type {CellProps, City} from '../page/picker.ts'
import {tableOf} from '../page/table.tsx'

export const drawSelect = (select: ReturnType<typeof useSelect<City>>, name: string): ReactElement => (
  <>
    <label {...select.getLabelProps()}>{name}</label>
    <button {...select.getToggleButtonProps()}>{select.selectedItem?.label}</button>
    <div {...select.getMenuProps({className: 'menu'})}>
      {select.rows.map((row) => (
        <div key={row.key} {...select.getRowProps(row, {className: 'row'})}>
          {row.label}
        </div>
      ))}
    </div>
  </>
)

function Cell({name, cities, value, onChange}: CellProps): ReactElement {
  const select = useSelect({
    items: cities,
    selectedItem: value,
    onSelectedItemChange: ({selectedItem}) => selectedItem && onChange(selectedItem),
  })
  return drawSelect(select, name)
}

export const Table = tableOf(Cell)
