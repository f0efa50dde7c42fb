import type {
  ChangeEventHandler,
  FocusEventHandler,
  FormEventHandler,
  HTMLProps,
  KeyboardEventHandler,
  MouseEventHandler,
} from 'react'
import type {Environment, Inspectable, RefOptions, Unchecked, WithPress, WithRef} from './common'

// What `useSelect` and `useCombobox` have in common.

export interface PickerState<Item> {
  highlightedIndex: number
  isOpen: boolean
  selectedItem: Item | null
  inputValue: string
}

export interface PickerProps<Item> extends Inspectable {
  items: Item[]
  itemToString?: (item: Item | null) => string
  /** What makes two items the same. By default, the item itself. */
  itemToKey?: (item: Item | null) => Unchecked
  isItemDisabled?(item: Item, index: number): boolean

  /** Controls the highlight. */
  highlightedIndex?: number
  /** The highlight on mount. */
  initialHighlightedIndex?: number
  /** The highlight on mount, on opening, after a pick and after `reset()`. */
  defaultHighlightedIndex?: number
  isOpen?: boolean
  initialIsOpen?: boolean
  defaultIsOpen?: boolean
  selectedItem?: Item | null
  initialSelectedItem?: Item | null
  defaultSelectedItem?: Item | null

  /** The start of every generated id. */
  id?: string
  labelId?: string
  menuId?: string
  toggleButtonId?: string
  getItemId?: (index: number) => string

  environment?: Environment
  scrollIntoView?: (node: HTMLElement, menuNode: HTMLElement) => void
  /** What a screen reader says after a change. Nothing is said without it. */
  getA11yStatusMessage?: (state: PickerState<Item>) => string
}

export type DefaultedPickerProp = 'itemToString' | 'itemToKey' | 'isItemDisabled' | 'scrollIntoView' | 'stateReducer'

export interface PickerActionFields<Item> {
  altKey?: boolean
  index?: number
  highlightedIndex?: number
  selectedItem?: Item | null
  inputValue?: string
  source?: 'outside'
}

export interface PickerActions<Item> {
  openMenu: () => void
  closeMenu: () => void
  toggleMenu: () => void
  setHighlightedIndex: (index: number) => void
  selectItem: (item: Item | null) => void
  setInputValue: (inputValue: string) => void
  /** Sets every state value to its `default` prop. */
  reset: () => void
}

export interface PartOptions extends Omit<HTMLProps<HTMLElement>, 'ref'>, RefOptions {}

export interface PickerItemOptions<Item> extends PartOptions, WithPress {
  item?: Item
  index?: number
}

export interface LabelProps {
  id: string
  htmlFor: string
}

export interface PickerMenuProps extends WithRef {
  id: string
  role: 'listbox'
  'aria-labelledby': string | undefined
  onMouseLeave: MouseEventHandler
}

export interface OptionProps {
  id: string
  role: 'option'
  'aria-selected': boolean
  onClick?: MouseEventHandler
  onPress?: MouseEventHandler
  onMouseDown?: MouseEventHandler
  onMouseMove?: MouseEventHandler
}

export interface PickerItemProps extends OptionProps, WithRef {
  'aria-disabled': boolean
}

/** The element that opens the menu. */
export interface ExpanderProps extends WithRef {
  id: string
  'aria-controls': string
  'aria-expanded': boolean
  onClick?: MouseEventHandler
}

/** The element that holds the focus. */
export interface ControlProps extends ExpanderProps {
  role: 'combobox'
  'aria-activedescendant': string
  'aria-labelledby': string | undefined
  onBlur?: FocusEventHandler
  onKeyDown?: KeyboardEventHandler
}

export interface TextFieldProps {
  value: string
  autoComplete: 'off'
  'aria-autocomplete': 'list'
  onChange?: ChangeEventHandler
  onChangeText?: ChangeEventHandler
  onInput?: FormEventHandler
}
