import {floating, formField, HiddenSelect, useSelect} from '@detent/react'
import type {ReactElement} from 'react'
import type {CellProps} from '../page/picker.ts'
import {tableOf} from '../page/table.tsx'
import {drawSelect} from './detent-table.tsx'

function Cell({name, cities, value, onChange}: CellProps): ReactElement {
  const select = useSelect({
    items: cities,
    selectedItem: value,
    onSelectedItemChange: ({selectedItem}) => selectedItem && onChange(selectedItem),
    position: floating(),
    form: formField({name}),
  })
  return (
    <>
      {drawSelect(select, name)}
      <HiddenSelect store={select.store} />
    </>
  )
}

export const Table = tableOf(Cell)
