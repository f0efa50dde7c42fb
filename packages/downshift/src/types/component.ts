import type {
  Component,
  FocusEventHandler,
  HTMLProps,
  KeyboardEventHandler,
  MouseEventHandler,
  ReactNode,
  RefObject,
} from 'react'
import type {StateChangeTypes} from './change-types'
import type {
  Callback,
  CheckedGetter,
  Environment,
  GetPropsWithRefKey,
  Getter,
  Inspectable,
  ItemProps,
  Unchecked,
  WithPress,
} from './common'
import type {LabelProps, OptionProps, TextFieldProps} from './picker'

export interface DownshiftState<Item> {
  highlightedIndex: number | null
  isOpen: boolean
  inputValue: string | null
  selectedItem: Item | null
}

export interface StateChangeOptions<Item> extends Partial<DownshiftState<Item>> {
  type: StateChangeTypes
}
type Changes<Item> = Partial<StateChangeOptions<Item>>
export type StateChangeFunction<Item> = (state: DownshiftState<Item>) => Changes<Item>

export interface A11yStatusMessageOptions<Item> extends DownshiftState<Item> {
  inputValue: string
  highlightedItem: Item
  resultCount: number
  previousResultCount: number
  itemToString: (item: Item | null) => string
}

type Listener<Value, Item> = (value: Value, stateAndHelpers: ControllerStateAndHelpers<Item>) => void

export interface DownshiftProps<Item> extends Partial<DownshiftState<Item>>, Inspectable {
  children?: ChildrenFunction<Item>

  initialHighlightedIndex?: number | null
  initialIsOpen?: boolean
  initialInputValue?: string
  initialSelectedItem?: Item
  defaultHighlightedIndex?: number | null
  defaultIsOpen?: boolean

  itemToString?: (item: Item | null) => string
  /** Whether a new `selectedItem` prop is another item, whose text the input should show. */
  selectedItemChanged?: (prevItem: Item, item: Item) => boolean
  /** The length of a list of which only a window is rendered. */
  itemCount?: number
  /** Sees each requested change, and returns the one to make. */
  stateReducer?: (state: DownshiftState<Item>, changes: StateChangeOptions<Item>) => Changes<Item>

  /** The selection became another item. */
  onChange?: Listener<Item | null, Item>
  /** An item was picked, even the selected one. */
  onSelect?: Listener<Item | null, Item>
  onInputValueChange?: Listener<string, Item>
  onStateChange?: Listener<StateChangeOptions<Item>, Item>
  /** Like `onStateChange`, but also when nothing changed. */
  onUserAction?: Listener<StateChangeOptions<Item>, Item>
  onOuterClick?: (stateAndHelpers: ControllerStateAndHelpers<Item>) => void

  /** The start of every generated id. */
  id?: string
  labelId?: string
  inputId?: string
  menuId?: string
  getItemId?: (index?: number) => string

  environment?: Environment
  scrollIntoView?: (node: HTMLElement, menuNode: HTMLElement) => void
  getA11yStatusMessage?: (options: A11yStatusMessageOptions<Item>) => string
  suppressRefError?: boolean
}

interface WithObjectRef {
  ref?: RefObject<Unchecked>
}

export interface GetRootPropsOptions extends GetPropsWithRefKey, WithObjectRef {}
export interface GetRootPropsReturnValue extends WithObjectRef {
  role: 'combobox'
  'aria-haspopup': 'listbox'
  'aria-expanded': boolean
  'aria-owns': string | undefined
  'aria-labelledby': string
}

export interface GetLabelPropsOptions extends HTMLProps<HTMLLabelElement> {}
export interface GetLabelPropsReturnValue extends LabelProps {}

export interface GetInputPropsOptions extends HTMLProps<HTMLInputElement> {}
export interface GetInputPropsReturnValue extends TextFieldProps {
  id: string
  'aria-labelledby': string | undefined
  'aria-controls': string | undefined
  'aria-activedescendant': string | undefined
  onKeyDown?: KeyboardEventHandler
  onBlur?: FocusEventHandler
}

export interface GetToggleButtonPropsOptions extends HTMLProps<HTMLButtonElement>, WithPress {}
export interface GetToggleButtonPropsReturnValue extends WithPress {
  type: 'button'
  role: 'button'
  'aria-label': 'open menu' | 'close menu'
  'aria-haspopup': true
  'data-toggle': true
  onClick?: MouseEventHandler
  onKeyDown?: KeyboardEventHandler
  onKeyUp?: KeyboardEventHandler
  onBlur?: FocusEventHandler
}

export interface GetMenuPropsOptions extends HTMLProps<HTMLElement>, GetPropsWithRefKey {}
export interface GetMenuPropsReturnValue extends WithObjectRef {
  id: string
  role: 'listbox'
  'aria-labelledby': string | undefined
}

export interface GetItemPropsOptions<Item> extends HTMLProps<HTMLElement> {
  item: Item
  index?: number
  isSelected?: boolean
}
export interface GetItemPropsReturnValue extends OptionProps {}

export interface PropGetters<Item> {
  getRootProps: CheckedGetter<GetRootPropsOptions, GetRootPropsReturnValue>
  getLabelProps: Getter<GetLabelPropsOptions, GetLabelPropsReturnValue>
  getInputProps: Getter<GetInputPropsOptions, GetInputPropsReturnValue>
  getToggleButtonProps: Getter<GetToggleButtonPropsOptions, GetToggleButtonPropsReturnValue>
  getMenuProps: CheckedGetter<GetMenuPropsOptions, GetMenuPropsReturnValue>
  getItemProps: <Options>(options: GetItemPropsOptions<Item> & Options) => ItemProps<GetItemPropsReturnValue, Options>
}

export interface Actions<Item> {
  openMenu: (done?: Callback) => void
  closeMenu: (done?: Callback) => void
  toggleMenu: (other?: Changes<Item>, done?: Callback) => void
  setHighlightedIndex: (index: number, other?: Changes<Item>, done?: Callback) => void
  selectItem: (item: Item | null, other?: Changes<Item>, done?: Callback) => void
  selectItemAtIndex: (index: number, other?: Changes<Item>, done?: Callback) => void
  selectHighlightedItem: (other?: Changes<Item>, done?: Callback) => void
  clearSelection: (done?: Callback) => void
  /** Closes the menu and returns the text to the selection's. */
  reset: (other?: Changes<Item>, done?: Callback) => void
  setState: (changes: Changes<Item> | StateChangeFunction<Item>, done?: Callback) => void
  /** Forgets the items that `getItemProps` has registered. */
  clearItems: () => void
  setItemCount: (count: number) => void
  unsetItemCount: () => void
  itemToString: (item: Item | null) => string
}

export type ControllerStateAndHelpers<Item> = DownshiftState<Item> & PropGetters<Item> & Actions<Item>
export type ChildrenFunction<Item> = (stateAndHelpers: ControllerStateAndHelpers<Item>) => ReactNode

export interface DownshiftClass {
  new <Item = Unchecked>(props: DownshiftProps<Item>): Component<DownshiftProps<Item>>
  stateChangeTypes: typeof StateChangeTypes
}
