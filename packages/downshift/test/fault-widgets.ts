import {act, fireEvent} from '@testing-library/react'
import {detent, items, Legacy, Picker, wait} from './widgets'

export const widgets = [
  {name: 'useSelect', Widget: Picker, base: {useHook: detent.useSelect}},
  {name: 'useCombobox', Widget: Picker, base: {useHook: detent.useCombobox}},
  {name: '<Downshift>', Widget: Legacy, base: {library: detent}},
]
export const objects = () => items.map((name) => ({id: name, name}))
export const itemToString = (item) => item?.name ?? ''

export function click(element) {
  if (fireEvent.mouseDown(element, {composed: true})) act(() => element.getRootNode().activeElement?.blur())
  wait(0)
  fireEvent.mouseUp(element, {composed: true})
  fireEvent.click(element, {composed: true})
  wait(0)
}
