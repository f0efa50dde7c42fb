import {matchText, useCombobox} from '@detent/react'
import {useVirtualizer} from '@tanstack/react-virtual'
import {type ReactElement, useRef} from 'react'
import {type PickerProps, placedAt, ROW_HEIGHT} from '../page/picker.ts'

/** What `windowed` would cost if it were built on TanStack Virtual. */
export function Windowed({cities}: PickerProps): ReactElement {
  const menu = useRef<HTMLDivElement>(null)
  const scrollToIndex = (position: number): void => virtualizer.scrollToIndex(position)
  const box = useCombobox({items: cities, filter: matchText(), scrollToIndex})
  const virtualizer = useVirtualizer({
    count: box.isOpen ? box.rowCount : 0,
    getScrollElement: () => menu.current,
    estimateSize: () => ROW_HEIGHT,
  })
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <div {...box.getMenuProps({ref: menu, className: 'menu'})}>
        <div style={{height: virtualizer.getTotalSize()}}>
          {virtualizer.getVirtualItems().map(({index, start}) => {
            const row = box.rowAt(index)
            return (
              row && (
                <div key={row.key} {...box.getRowProps(row, {className: 'row', style: placedAt(start)})}>
                  {row.label}
                </div>
              )
            )
          })}
        </div>
      </div>
    </>
  )
}
