import {Combobox} from '@base-ui/react/combobox'
import {useVirtualizer, type Virtualizer} from '@tanstack/react-virtual'
import {type ReactElement, type ReactNode, type Ref, useImperativeHandle, useRef, useState} from 'react'
import {type City, labelOf, type PickerProps, placedAt, ROW_HEIGHT} from '../page/picker.ts'

type RowVirtualizer = Virtualizer<HTMLDivElement, Element>

function Frame({children}: {children: ReactNode}): ReactElement {
  return (
    <>
      <Combobox.Input aria-label="City" />
      <Combobox.Portal>
        <Combobox.Positioner>
          <Combobox.Popup>{children}</Combobox.Popup>
        </Combobox.Positioner>
      </Combobox.Portal>
    </>
  )
}

function VisibleRows({handle}: {handle: Ref<RowVirtualizer>}): ReactElement {
  const items = Combobox.useFilteredItems<City>()
  const [menu, setMenu] = useState<HTMLDivElement | null>(null)
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => menu,
    estimateSize: () => ROW_HEIGHT,
  })
  useImperativeHandle(handle, () => virtualizer)
  return (
    <div role="presentation" ref={setMenu} className="menu">
      <div role="presentation" style={{height: virtualizer.getTotalSize()}}>
        {virtualizer.getVirtualItems().map(({key, index, start}) => (
          <Combobox.Item key={key} index={index} value={items[index]} className="row" style={placedAt(start)}>
            {items[index]?.label}
          </Combobox.Item>
        ))}
      </div>
    </div>
  )
}

export function Windowed({cities}: PickerProps): ReactElement {
  const virtualizer = useRef<RowVirtualizer>(null)
  return (
    <Combobox.Root
      virtualized
      items={cities}
      itemToStringLabel={labelOf}
      onItemHighlighted={(item, {reason, index}) => {
        // Base UI scrolls to a mounted row by itself.
        const atEdge = index === 0 || index + 1 === virtualizer.current?.options.count
        const mayBeUnmounted = reason === 'none' || (reason === 'keyboard' && atEdge)
        if (item && mayBeUnmounted) queueMicrotask(() => virtualizer.current?.scrollToIndex(index))
      }}
    >
      <Frame>
        <Combobox.List>
          <VisibleRows handle={virtualizer} />
        </Combobox.List>
      </Frame>
    </Combobox.Root>
  )
}

export function Plain({cities}: PickerProps): ReactElement {
  return (
    <Combobox.Root items={cities} itemToStringLabel={labelOf}>
      <Frame>
        <Combobox.List className="menu">
          {(city: City) => (
            <Combobox.Item key={city.id} value={city} className="row">
              {city.label}
            </Combobox.Item>
          )}
        </Combobox.List>
      </Frame>
    </Combobox.Root>
  )
}
