import {useVirtualizer} from '@tanstack/react-virtual'
import {useCombobox} from 'downshift'
import {memo, type ReactElement, useRef, useState} from 'react'
import {type City, containing, labelOf, type PickerProps, placedAt, ROW_HEIGHT} from '../page/picker.ts'

export function Windowed({cities}: PickerProps): ReactElement {
  const [items, setItems] = useState(cities)
  const menu = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => menu.current,
    estimateSize: () => ROW_HEIGHT,
  })
  const box = useCombobox({
    items,
    itemToString: labelOf,
    onInputValueChange: ({inputValue}) => setItems(containing(cities, inputValue)),
    scrollIntoView: () => {},
    onHighlightedIndexChange: ({highlightedIndex, type}) => {
      const byPointer = type === useCombobox.stateChangeTypes.ItemMouseMove
      if (highlightedIndex >= 0 && !byPointer) virtualizer.scrollToIndex(highlightedIndex)
    },
  })
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps()} />
      <div {...box.getMenuProps({ref: menu, className: 'menu'})}>
        {box.isOpen && (
          <div style={{height: virtualizer.getTotalSize()}}>
            {virtualizer.getVirtualItems().map(({index, start}) => {
              const item = items[index] as City
              return (
                <div
                  key={item.id}
                  data-highlighted={index === box.highlightedIndex || undefined}
                  {...box.getItemProps({item, index, className: 'row', style: placedAt(start)})}
                >
                  {item.label}
                </div>
              )
            })}
          </div>
        )}
      </div>
    </>
  )
}

interface RowProps {
  item: City
  index: number
  highlighted: boolean
  getItemProps: ReturnType<typeof useCombobox<City>>['getItemProps']
}

const Row = memo(({item, index, highlighted, getItemProps}: RowProps) => (
  <div data-highlighted={highlighted || undefined} {...getItemProps({item, index, className: 'row'})}>
    {item.label}
  </div>
))

export function Plain({cities}: PickerProps): ReactElement {
  const [items, setItems] = useState(cities)
  const {isOpen, highlightedIndex, getLabelProps, getInputProps, getMenuProps, getItemProps} = useCombobox({
    items,
    itemToString: labelOf,
    onInputValueChange: ({inputValue}) => setItems(containing(cities, inputValue)),
  })
  return (
    <>
      <label {...getLabelProps()}>City</label>
      <input {...getInputProps()} />
      <div {...getMenuProps({className: 'menu'})}>
        {isOpen &&
          items.map((item, index) => (
            <Row key={item.id} {...{item, index, getItemProps}} highlighted={index === highlightedIndex} />
          ))}
      </div>
    </>
  )
}
