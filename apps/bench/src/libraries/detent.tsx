import type {PickerOptions} from '@detent/core'
import {matchText, type PickerWidget, type Row, useCombobox, useRow, windowed} from '@detent/react'
import {memo, type ReactElement} from 'react'
import {type City, type PickerProps, ROW_HEIGHT} from '../page/picker.ts'

interface Props extends PickerProps, Pick<PickerOptions<City>, 'announce' | 'groups' | 'create'> {
  rowHeight?: number
  rank?: boolean
}

export function WindowedWith({cities, rowHeight, rank, ...options}: Props): ReactElement {
  const box = useCombobox({items: cities, filter: matchText({rank}), virtual: windowed({rowHeight}), ...options})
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

export const Windowed = (props: Props): ReactElement => <WindowedWith {...props} rowHeight={ROW_HEIGHT} />

const CityRow = memo(({store, row}: {store: PickerWidget<City>; row: Row<City>}) => (
  <div {...useRow(store, row).props} className="row">
    {row.label}
  </div>
))

export function Plain({cities, announce}: Props): ReactElement {
  const box = useCombobox({items: cities, filter: matchText(), announce})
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
