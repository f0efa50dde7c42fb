import type {PickerOptions} from '@detent/core'
import {matchText, useCombobox, windowed} from '@detent/react'
import type {ReactElement} from 'react'
import {type City, type PickerProps, ROW_HEIGHT} from '../page/picker.ts'

interface Props extends PickerProps, Pick<PickerOptions<City>, 'groups' | 'create'> {
  rank?: boolean
  hasSelectAll?: boolean
}

/** It writes out whether a search runs, and how many items are selected with the last of them, for a trial to read. */
export function Windowed({cities, rank, hasSelectAll, ...options}: Props): ReactElement {
  const box = useCombobox({
    items: cities,
    multiple: true,
    filter: matchText({rank}),
    virtual: windowed({rowHeight: ROW_HEIGHT}),
    ...options,
  })
  return (
    <>
      <label {...box.getLabelProps()}>Cities</label>
      <input {...box.getInputProps()} />
      {hasSelectAll && <button {...box.getSelectAllProps()}>All</button>}
      <output data-searching={box.isSearching} data-count={box.selectedItems.length}>
        {box.selectedItems.at(-1)?.label}
      </output>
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
