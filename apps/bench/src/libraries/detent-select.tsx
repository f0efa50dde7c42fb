import {useSelect, windowed} from '@detent/react'
import type {ReactElement} from 'react'
import {type PickerProps, ROW_HEIGHT} from '../page/picker.ts'

export function Windowed({cities}: PickerProps): ReactElement {
  const select = useSelect({items: cities, virtual: windowed({rowHeight: ROW_HEIGHT})})
  return (
    <>
      <button {...select.getToggleButtonProps({'aria-label': 'City'})}>{select.selectedItem?.label ?? 'Choose'}</button>
      <div {...select.getMenuProps({className: 'menu'})}>
        <div {...select.getContentProps()}>
          {select.rows.map((row) => (
            <div key={row.key} {...select.getRowProps(row, {className: 'row'})}>
              {row.label}
            </div>
          ))}
        </div>
      </div>
    </>
  )
}
