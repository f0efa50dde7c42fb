import {useVirtualizer} from '@tanstack/react-virtual'
import * as combobox from '@zag-js/combobox'
import {normalizeProps, type PropTypes, useMachine} from '@zag-js/react'
import {type ReactElement, type ReactNode, type Ref, useId, useMemo, useRef, useState} from 'react'
import {type City, containing, labelOf, type PickerProps, placedAt, ROW_HEIGHT} from '../page/picker.ts'

type Api = combobox.Api<PropTypes, City>

function useZag(cities: City[], scrollToIndexFn?: combobox.Props['scrollToIndexFn']): Api {
  const [items, setItems] = useState(cities)
  const collection = useMemo(
    () => combobox.collection({items, itemToValue: (city) => String(city.id), itemToString: labelOf}),
    [items],
  )
  const service = useMachine(combobox.machine, {
    id: useId(),
    collection,
    scrollToIndexFn,
    onInputValueChange: ({inputValue}) => setItems(containing(cities, inputValue)),
  })
  return combobox.connect(service, normalizeProps)
}

function Frame({api, menu, children}: {api: Api; menu?: Ref<HTMLDivElement>; children: ReactNode}): ReactElement {
  return (
    <div {...api.getRootProps()}>
      <label {...api.getLabelProps()}>City</label>
      <div {...api.getControlProps()}>
        <input {...api.getInputProps()} />
      </div>
      <div {...api.getPositionerProps()}>
        <div {...api.getContentProps()} ref={menu} className="menu">
          {children}
        </div>
      </div>
    </div>
  )
}

export function Windowed({cities}: PickerProps): ReactElement {
  const menu = useRef<HTMLDivElement>(null)
  const api: Api = useZag(cities, ({index}) => virtualizer.scrollToIndex(index))
  const {items} = api.collection
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => menu.current,
    estimateSize: () => ROW_HEIGHT,
  })
  return (
    <Frame api={api} menu={menu}>
      {api.open && (
        <div style={{height: virtualizer.getTotalSize()}}>
          {virtualizer.getVirtualItems().map(({index, start}) => {
            const item = items[index] as City
            return (
              <div key={item.id} {...api.getItemProps({item})} className="row" style={placedAt(start)}>
                {item.label}
              </div>
            )
          })}
        </div>
      )}
    </Frame>
  )
}

export function Plain({cities}: PickerProps): ReactElement {
  const api = useZag(cities)
  return (
    <Frame api={api}>
      {api.open &&
        api.collection.items.map((item) => (
          <div key={item.id} {...api.getItemProps({item})} className="row">
            {item.label}
          </div>
        ))}
    </Frame>
  )
}
