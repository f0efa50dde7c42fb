import type {ReactElement, ReactNode} from 'react'
import {ComboBox, Input, Label, ListBox, ListBoxItem, ListLayout, Popover, Virtualizer} from 'react-aria-components'
import {type City, type PickerProps, ROW_HEIGHT} from '../page/picker.ts'

const layoutOptions = {rowHeight: ROW_HEIGHT}
const renderRow = (city: City): ReactElement => <ListBoxItem className="row">{city.label}</ListBoxItem>
const list = <ListBox className="menu">{renderRow}</ListBox>

function Frame({cities, children}: PickerProps & {children: ReactNode}): ReactElement {
  return (
    <ComboBox defaultItems={cities}>
      <Label>City</Label>
      <Input />
      <Popover>{children}</Popover>
    </ComboBox>
  )
}

export function Windowed({cities}: PickerProps): ReactElement {
  return (
    <Frame cities={cities}>
      <Virtualizer layout={ListLayout} layoutOptions={layoutOptions}>
        {list}
      </Virtualizer>
    </Frame>
  )
}

export function Plain({cities}: PickerProps): ReactElement {
  return <Frame cities={cities}>{list}</Frame>
}
