import type {BaseSyntheticEvent, HTMLProps, Ref} from 'react'
import type {UseComboboxStateChangeTypes} from './change-types'
import type {CheckedGetter, GetPropsWithRefKey, Getter, ItemProps, WithPress, WithRequired} from './common'
import type * as Picker from './picker'

export interface UseComboboxState<Item> extends Picker.PickerState<Item> {}
export interface UseComboboxActions<Item> extends Picker.PickerActions<Item> {}

export interface UseComboboxProps<Item> extends Picker.PickerProps<Item> {
  inputValue?: string
  initialInputValue?: string
  defaultInputValue?: string
  inputId?: string
  /** Sees each proposed change, and returns the one to make. */
  stateReducer?: (
    state: UseComboboxState<Item>,
    action: UseComboboxStateChangeOptions<Item>,
  ) => Partial<UseComboboxState<Item>>
  onInputValueChange?: (changes: UseComboboxInputValueChange<Item>) => void
  onHighlightedIndexChange?: (changes: UseComboboxHighlightedIndexChange<Item>) => void
  onIsOpenChange?: (changes: UseComboboxIsOpenChange<Item>) => void
  onSelectedItemChange?: (changes: UseComboboxSelectedItemChange<Item>) => void
  onStateChange?: (changes: UseComboboxStateChange<Item>) => void
}
export type UseComboboxMergedProps<Item> = WithRequired<UseComboboxProps<Item>, Picker.DefaultedPickerProp>

export interface UseComboboxDispatchAction<Item> extends Picker.PickerActionFields<Item> {
  type: UseComboboxStateChangeTypes
  /** On blur: whether the highlighted item is picked. */
  selectItem?: boolean
}
export interface UseComboboxStateChangeOptions<Item> extends UseComboboxDispatchAction<Item> {
  props: UseComboboxMergedProps<Item>
  changes: Partial<UseComboboxState<Item>>
}

export interface UseComboboxStateChange<Item> extends Partial<UseComboboxState<Item>> {
  type: UseComboboxStateChangeTypes
}
type ChangeOf<Item, Key extends keyof UseComboboxState<Item>> = WithRequired<UseComboboxStateChange<Item>, Key>
export interface UseComboboxInputValueChange<Item> extends ChangeOf<Item, 'inputValue'> {}
export interface UseComboboxHighlightedIndexChange<Item> extends ChangeOf<Item, 'highlightedIndex'> {}
export interface UseComboboxIsOpenChange<Item> extends ChangeOf<Item, 'isOpen'> {}
export interface UseComboboxSelectedItemChange<Item> extends UseComboboxStateChange<Item> {
  selectedItem: Item | null
}

export interface UseComboboxGetLabelPropsOptions extends HTMLProps<HTMLElement> {}
export interface UseComboboxGetLabelPropsReturnValue extends Picker.LabelProps {}
export type UseComboboxGetLabelProps = Getter<UseComboboxGetLabelPropsOptions, UseComboboxGetLabelPropsReturnValue>

export interface UseComboboxGetInputPropsOptions extends HTMLProps<HTMLInputElement>, GetPropsWithRefKey {
  ref?: Ref<HTMLInputElement>
  onChangeText?: (event: BaseSyntheticEvent) => void
}
export interface UseComboboxGetInputPropsReturnValue extends Picker.ControlProps, Picker.TextFieldProps {
  'aria-label': string | undefined
}
export type UseComboboxGetInputProps = CheckedGetter<
  UseComboboxGetInputPropsOptions,
  UseComboboxGetInputPropsReturnValue
>

export interface UseComboboxGetToggleButtonPropsOptions extends Picker.PartOptions, WithPress {}
export interface UseComboboxGetToggleButtonPropsReturnValue extends Picker.ExpanderProps, WithPress {
  tabIndex: -1
}
export type UseComboboxGetToggleButtonProps = Getter<
  UseComboboxGetToggleButtonPropsOptions,
  UseComboboxGetToggleButtonPropsReturnValue
>

export interface UseComboboxGetMenuPropsOptions extends Picker.PartOptions {}
export interface UseComboboxGetMenuPropsReturnValue extends Picker.PickerMenuProps {
  'aria-label': string | undefined
}
export type UseComboboxGetMenuProps = CheckedGetter<UseComboboxGetMenuPropsOptions, UseComboboxGetMenuPropsReturnValue>

export interface UseComboboxGetItemPropsOptions<Item> extends Picker.PickerItemOptions<Item> {}
export interface UseComboboxGetItemPropsReturnValue extends Picker.PickerItemProps {}
export type UseComboboxGetItemProps<Item> = <Options>(
  options?: UseComboboxGetItemPropsOptions<Item> & Options,
) => ItemProps<UseComboboxGetItemPropsReturnValue, Options>

export interface UseComboboxPropGetters<Item> {
  getLabelProps: UseComboboxGetLabelProps
  getInputProps: UseComboboxGetInputProps
  getToggleButtonProps: UseComboboxGetToggleButtonProps
  getMenuProps: UseComboboxGetMenuProps
  getItemProps: UseComboboxGetItemProps<Item>
}

export type UseComboboxReturnValue<Item> = UseComboboxState<Item> &
  UseComboboxPropGetters<Item> &
  UseComboboxActions<Item>

export interface UseComboboxInterface {
  <Item>(props: UseComboboxProps<Item>): UseComboboxReturnValue<Item>
  stateChangeTypes: typeof UseComboboxStateChangeTypes
}
