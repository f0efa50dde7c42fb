import type {KeyboardEventHandler, MouseEventHandler} from 'react'
import type {UseMultipleSelectionStateChangeTypes} from './change-types'
import type {Environment, GetPropsCommonOptions, Inspectable, Overwrite, Unchecked, WithRef} from './common'
import type {PartOptions} from './picker'

export interface UseMultipleSelectionState<Item> {
  /** The selected item that has the focus, or -1 for the dropdown. */
  activeIndex: number
  selectedItems: Item[]
}

export interface UseMultipleSelectionProps<Item> extends Partial<UseMultipleSelectionState<Item>>, Inspectable {
  initialActiveIndex?: number
  initialSelectedItems?: Item[]
  defaultActiveIndex?: number
  defaultSelectedItems?: Item[]
  itemToKey?: (item: Item | null) => Unchecked
  /** The key that moves towards the first item. By default `'ArrowLeft'`. */
  keyNavigationPrevious?: string
  /** The key that moves towards the dropdown. By default `'ArrowRight'`. */
  keyNavigationNext?: string
  environment?: Environment
  getA11yStatusMessage?: (state: UseMultipleSelectionState<Item>) => string
  /** Sees each proposed change, and returns the one to make. */
  stateReducer?: (
    state: UseMultipleSelectionState<Item>,
    action: UseMultipleSelectionStateChangeOptions<Item>,
  ) => Partial<UseMultipleSelectionState<Item>>
  onActiveIndexChange?: (changes: UseMultipleSelectionActiveIndexChange<Item>) => void
  onSelectedItemsChange?: (changes: UseMultipleSelectionSelectedItemsChange<Item>) => void
  onStateChange?: (changes: UseMultipleSelectionStateChange<Item>) => void
}

export interface UseMultipleSelectionStateChange<Item> extends Partial<UseMultipleSelectionState<Item>> {
  type: UseMultipleSelectionStateChangeTypes
}
export interface UseMultipleSelectionActiveIndexChange<Item> extends UseMultipleSelectionStateChange<Item> {
  activeIndex: number
}
export interface UseMultipleSelectionSelectedItemsChange<Item> extends UseMultipleSelectionStateChange<Item> {
  selectedItems: Item[]
}

export interface UseMultipleSelectionDispatchAction<Item> extends UseMultipleSelectionStateChange<Item> {
  index?: number
  selectedItem?: Item | null
}
export interface UseMultipleSelectionStateChangeOptions<Item> extends UseMultipleSelectionDispatchAction<Item> {
  changes: Partial<UseMultipleSelectionState<Item>>
}

export interface A11yRemovalMessage<Item> {
  removedSelectedItem: Item
  activeSelectedItem: Item
  activeIndex: number
  resultCount: number
  itemToString: (item: Item) => string
}

export interface UseMultipleSelectionGetSelectedItemPropsOptions<Item> extends PartOptions {
  selectedItem: Item
  index?: number
}
export interface UseMultipleSelectionGetSelectedItemReturnValue extends WithRef {
  tabIndex: 0 | -1
  onKeyDown: KeyboardEventHandler
  onClick: MouseEventHandler
}

export interface UseMultipleSelectionGetDropdownPropsOptions extends PartOptions {
  /** Leaves the dropdown's keys and clicks alone, for instance while its menu is open. */
  preventKeyAction?: boolean
}
export interface UseMultipleSelectionGetDropdownReturnValue extends WithRef {
  onKeyDown?: KeyboardEventHandler
  onClick?: MouseEventHandler
}

export interface UseMultipleSelectionPropGetters<Item> {
  getSelectedItemProps: <Options>(
    options: UseMultipleSelectionGetSelectedItemPropsOptions<Item> & Options,
  ) => Omit<Overwrite<UseMultipleSelectionGetSelectedItemReturnValue, Options>, 'index' | 'selectedItem'>
  getDropdownProps: <Options>(
    options?: UseMultipleSelectionGetDropdownPropsOptions & Options,
    otherOptions?: GetPropsCommonOptions,
  ) => Omit<Overwrite<UseMultipleSelectionGetDropdownReturnValue, Options>, 'preventKeyAction'>
}

export interface UseMultipleSelectionActions<Item> {
  addSelectedItem: (item: Item) => void
  removeSelectedItem: (item: Item) => void
  setSelectedItems: (items: Item[]) => void
  setActiveIndex: (index: number) => void
  reset: () => void
}

export type UseMultipleSelectionReturnValue<Item> = UseMultipleSelectionState<Item> &
  UseMultipleSelectionPropGetters<Item> &
  UseMultipleSelectionActions<Item>

export interface UseMultipleSelectionInterface {
  <Item>(props?: UseMultipleSelectionProps<Item>): UseMultipleSelectionReturnValue<Item>
  stateChangeTypes: typeof UseMultipleSelectionStateChangeTypes
}
