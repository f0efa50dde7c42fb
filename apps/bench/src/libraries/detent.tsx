import {matchText, type PickerWidget, type Row, useCombobox, useRow, windowed} from '@detent/react'
import {memo, type ReactElement} from 'react'
import {type City, type PickerProps, ROW_HEIGHT} from '../page/picker.ts'

export function WindowedWith({cities, rowHeight}: PickerProps & {rowHeight?: number}): ReactElement {
  const box = useCombobox({items: cities, filter: matchText(), virtual: windowed({rowHeight})})
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <div {...box.getMenuProps({className: 'menu'})}>
        <div {...box.getContentProps()}>
          {box.rows.map((row) => (
            <div key={row.key} {...box.getRowProps(row, {className: 'row'})}>
              {row.label}
            </div>
          ))}
        </div>
      </div>
    </>
  )
}

export const Windowed = ({cities}: PickerProps): ReactElement => <WindowedWith cities={cities} rowHeight={ROW_HEIGHT} />

const CityRow = memo(({store, row}: {store: PickerWidget<City>; row: Row<City>}) => (
  <div {...useRow(store, row).props} className="row">
    {row.label}
  </div>
))

export function Plain({cities}: PickerProps): ReactElement {
  const box = useCombobox({items: cities, filter: matchText()})
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <div {...box.getMenuProps({className: 'menu'})}>
        {box.rows.map((row) => (
          <CityRow key={row.key} store={box.store} row={row} />
        ))}
      </div>
    </>
  )
}
