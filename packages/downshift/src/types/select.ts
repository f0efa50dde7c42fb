import type {HTMLProps, MouseEventHandler} from 'react'
import type {UseSelectStateChangeTypes} from './change-types'
import type {CheckedGetter, Getter, ItemProps, WithPress, WithRequired} from './common'
import type * as Picker from './picker'

export interface UseSelectState<Item> extends Picker.PickerState<Item> {}
export interface UseSelectActions<Item> extends Picker.PickerActions<Item> {}

export interface UseSelectProps<Item> extends Picker.PickerProps<Item> {
  /** Sees each proposed change, and returns the one to make. */
  stateReducer?: (
    state: UseSelectState<Item>,
    action: UseSelectStateChangeOptions<Item>,
  ) => Partial<UseSelectState<Item>>
  onHighlightedIndexChange?: (changes: UseSelectHighlightedIndexChange<Item>) => void
  onIsOpenChange?: (changes: UseSelectIsOpenChange<Item>) => void
  onSelectedItemChange?: (changes: UseSelectSelectedItemChange<Item>) => void
  onStateChange?: (changes: UseSelectStateChange<Item>) => void
}
export type UseSelectMergedProps<Item> = WithRequired<UseSelectProps<Item>, Picker.DefaultedPickerProp>

export interface UseSelectDispatchAction<Item> extends Picker.PickerActionFields<Item> {
  type: UseSelectStateChangeTypes
  key?: string
}
export interface UseSelectStateChangeOptions<Item> extends UseSelectDispatchAction<Item> {
  props: UseSelectMergedProps<Item>
  changes: Partial<UseSelectState<Item>>
}

export interface UseSelectStateChange<Item> extends Partial<UseSelectState<Item>> {
  type: UseSelectStateChangeTypes
}
type ChangeOf<Item, Key extends keyof UseSelectState<Item>> = WithRequired<UseSelectStateChange<Item>, Key>
export interface UseSelectHighlightedIndexChange<Item> extends ChangeOf<Item, 'highlightedIndex'> {}
export interface UseSelectIsOpenChange<Item> extends ChangeOf<Item, 'isOpen'> {}
export interface UseSelectSelectedItemChange<Item> extends UseSelectStateChange<Item> {
  selectedItem: Item | null
}

export interface UseSelectGetLabelPropsOptions extends HTMLProps<HTMLLabelElement> {}
export interface UseSelectGetLabelPropsReturnValue extends Picker.LabelProps {
  onClick: MouseEventHandler
}
export type UseSelectGetLabelProps = Getter<UseSelectGetLabelPropsOptions, UseSelectGetLabelPropsReturnValue>

export interface UseSelectGetToggleButtonPropsOptions extends Picker.PartOptions, WithPress {}
export interface UseSelectGetToggleButtonPropsReturnValue extends Picker.ControlProps, WithPress {
  'aria-haspopup': 'listbox'
  tabIndex: 0
}
export type UseSelectGetToggleButtonProps = CheckedGetter<
  UseSelectGetToggleButtonPropsOptions,
  UseSelectGetToggleButtonPropsReturnValue
>

export interface UseSelectGetMenuPropsOptions extends Picker.PartOptions {}
export interface UseSelectGetMenuPropsReturnValue extends Picker.PickerMenuProps {}
export type UseSelectGetMenuProps = CheckedGetter<UseSelectGetMenuPropsOptions, UseSelectGetMenuPropsReturnValue>

export interface UseSelectGetItemPropsOptions<Item> extends Picker.PickerItemOptions<Item> {}
export interface UseSelectGetItemPropsReturnValue extends Picker.PickerItemProps {}
export type UseSelectGetItemProps<Item> = <Options>(
  options: UseSelectGetItemPropsOptions<Item> & Options,
) => ItemProps<UseSelectGetItemPropsReturnValue, Options>

export interface UseSelectPropGetters<Item> {
  getLabelProps: UseSelectGetLabelProps
  getToggleButtonProps: UseSelectGetToggleButtonProps
  getMenuProps: UseSelectGetMenuProps
  getItemProps: UseSelectGetItemProps<Item>
}

export type UseSelectReturnValue<Item> = UseSelectState<Item> & UseSelectPropGetters<Item> & UseSelectActions<Item>

export interface UseSelectInterface {
  <Item>(props: UseSelectProps<Item>): UseSelectReturnValue<Item>
  stateChangeTypes: typeof UseSelectStateChangeTypes
}
