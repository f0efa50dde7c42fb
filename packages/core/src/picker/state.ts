import type {ItemKey} from '../list/items'
import type {ChangeProposal, Difference, Given, OnChange, WholeStateOptions} from '../widget/state-options'
import type {PickerEventType} from './events'
import type {MultipleKeys, SingleKey} from './selected-keys'

interface SharedState {
  /** The index of the highlighted item among those on offer, or -1. */
  highlightedIndex: number
  /** Whether the popup is open. A listbox always is. */
  isOpen: boolean
  /** The text of the input, without any inline completion. */
  inputValue: string
}

export interface SingleState<Item> extends SharedState {
  /** The committed selection. */
  selectedItem: Item | null
}

export interface MultipleState<Item> extends SharedState {
  /** The committed selection, in the order in which it was made. */
  selectedItems: Item[]
}

/** The state of either kind of picker, for code that serves both. */
export type PickerState<Item> = SharedState & Partial<SingleState<Item> & MultipleState<Item>>

/** What a `stateReducer` is told: the event's own fields, and the whole state that the chart proposes. */
export interface StateChangeProposal<State, Type = PickerEventType> extends ChangeProposal<State, Type> {}

/** The type of the option `stateReducer`. */
export type StateReducer<State, Type = PickerEventType> = (
  state: State,
  proposal: StateChangeProposal<State, Type>,
) => Partial<Given<State>>

type DifferenceOf<Value> = Value extends (infer Each)[] ? Difference<Each> : unknown

/** For each key `x` of any state: the controlled `x`, `initialX`, `defaultX` and `onXChange`. */
export type StateOptions<State, Type = PickerEventType> = Partial<Given<State>> & {
  [Key in keyof State & string as `${'initial' | 'default'}${Capitalize<Key>}`]?: Given<State>[Key]
} & {
  [Key in keyof State & string as `on${Capitalize<Key>}Change`]?: OnChange<State & DifferenceOf<State[Key]>, Type>
} & WholeStateOptions<State, Type>

// The interfaces below are `StateOptions` written out, since a mapped type can give its members no TSDoc.

/** The options for the popup, the highlight and the text. */
export interface PickerStateOptions<State> extends WholeStateOptions<State, PickerEventType> {
  /** Controls the highlight: the index of an item among those on offer, or -1. */
  highlightedIndex?: number
  /** The highlight when the widget mounts. */
  initialHighlightedIndex?: number
  /** The highlight after typing, after `reset()`, and on opening with nothing selected. 0 is the first match. */
  defaultHighlightedIndex?: number
  /** Called when the highlight moves, or asks to if it is controlled. */
  onHighlightedIndexChange?: OnChange<State, PickerEventType>
  /** Controls whether the popup is open. */
  isOpen?: boolean
  /** Whether the popup is open when the widget mounts. */
  initialIsOpen?: boolean
  /** Whether the popup is open after `reset()`, and on mounting if there is no `initialIsOpen`. */
  defaultIsOpen?: boolean
  /** Called when the popup opens or closes, or asks to if it is controlled. */
  onIsOpenChange?: OnChange<State, PickerEventType>
  /** Controls the text of the input. */
  inputValue?: string
  /** The text when the widget mounts. */
  initialInputValue?: string
  /** The text after `reset()`, and on mounting if there is no `initialInputValue`. */
  defaultInputValue?: string
  /** Called when the text changes, by typing or by a pick, or asks to if it is controlled. */
  onInputValueChange?: OnChange<State, PickerEventType>
}

/** The options for the selection of a single picker. */
export interface SelectedItemOptions<Item, State> {
  /** Controls the selection. Pass `null` for none: `undefined` leaves the selection to the widget. */
  selectedItem?: Item | null
  /** The selection when the widget mounts. */
  initialSelectedItem?: Item | null
  /** The selection after `reset()` or a form's reset, and on mounting if there is no `initialSelectedItem`. */
  defaultSelectedItem?: Item | null
  /** Called when another item is selected or the selection is cleared, or when that is asked if it is controlled. */
  onSelectedItemChange?: OnChange<State, PickerEventType>
}

/** The options for the selection of a picker with `multiple`. */
export interface SelectedItemsOptions<Item, State> {
  /** Controls the selection. Pass `[]` for none: `undefined` leaves the selection to the widget. */
  selectedItems?: readonly Item[]
  /** The selection when the widget mounts. */
  initialSelectedItems?: readonly Item[]
  /** The selection after `reset()` or a form's reset, and on mounting if there is no `initialSelectedItems`. */
  defaultSelectedItems?: readonly Item[]
  /** Called when items are selected or deselected, or when that is asked if the selection is controlled. */
  onSelectedItemsChange?: OnChange<State & Difference<Item>, PickerEventType>
}

/** The options that control the selection by key. A number and its text, such as 12 and "12", are one key. */
export interface ControlledKeys {
  /** Controls the selection by key, in place of `selectedItem`. Pass `null` for none. Its item may arrive later. */
  selectedKey?: string | number | null
  /** With `multiple`, controls the selection by key, in place of `selectedItems`. The items may arrive later. */
  selectedKeys?: readonly (string | number)[]
}

/**
 * What a hook takes in place of `ControlledKeys`. Beside `selectedItem`, a `selectedKey` that is written out is an
 * unknown property, while a wrapper's props, in which both are optional, still fit.
 */
export type KeysOrItems =
  (ControlledKeys & {selectedItem?: undefined; selectedItems?: undefined}) | Record<never, never>

/** `Options & Keys`. Where `Keys` rules `selectedItem` out, it must be plainly `undefined` for TypeScript to go by it. */
export type WithKeys<Options, Keys> = Keys extends unknown
  ? Keys & ('selectedItem' extends keyof Keys ? Omit<Options, 'selectedItem'> : Options)
  : never

/** The other options for the selection of a single picker, by key. */
export interface SelectedKeyOptions<Item, State> {
  /** The key that is selected when the widget mounts. */
  initialSelectedKey?: string | number | null
  /** The key after `reset()` or a form's reset, and on mounting if there is no `initialSelectedKey`. */
  defaultSelectedKey?: string | number | null
  /** Called when another key is selected or the selection is cleared, or when that is asked if it is controlled. */
  onSelectedKeyChange?: OnChange<State & SingleKey<Item>, PickerEventType>
}

/** The other options for the selection of a picker with `multiple`, by key. */
export interface SelectedKeysOptions<Item, State> {
  /** The keys that are selected when the widget mounts. */
  initialSelectedKeys?: readonly (string | number)[]
  /** The keys after `reset()` or a form's reset, and on mounting if there is no `initialSelectedKeys`. */
  defaultSelectedKeys?: readonly (string | number)[]
  /** Called when keys are selected or deselected, or when that is asked if the selection is controlled. */
  onSelectedKeysChange?: OnChange<State & MultipleKeys<Item> & Difference<ItemKey<Item>>, PickerEventType>
}

/** The state options of either kind of picker, for code that serves both. */
export type EitherStateOptions<Item, Keys = ControlledKeys> = PickerStateOptions<PickerState<Item>> &
  WithKeys<SelectedItemOptions<Item, PickerState<Item>>, Keys> &
  SelectedItemsOptions<Item, PickerState<Item>> &
  SelectedKeyOptions<Item, PickerState<Item>> &
  SelectedKeysOptions<Item, PickerState<Item>>
