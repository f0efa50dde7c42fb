import type {PickerEvent} from '@detent/core'
import {acceptProposal, itemAsKey} from '../hooks/hook-props'
import type {Widget} from '../hooks/use-widget'
import {scrollIntoView} from '../page/scroll'
import type {UseComboboxMergedProps} from '../types/combobox'
import type {PickerState} from '../types/picker'

export type State = PickerState<unknown>
/** The props of either picker: the select's are the combobox's without the input. */
export type Props = UseComboboxMergedProps<unknown>
/** `picks` marks a blur that takes the highlighted item. */
export type Event = PickerEvent<unknown> & {picks?: boolean}
export type PickerWidget = Widget<State, Props, Event>

export const blankState: State = {highlightedIndex: -1, isOpen: false, selectedItem: null, inputValue: ''}
export const stateKeys = ['highlightedIndex', 'isOpen', 'selectedItem', 'inputValue'] as const

const itemToString = (item: unknown): string => (item ? String(item) : '')

/** Programs write `''`, `false` or `0` for no selection, so such a value is an item only if it is among the items. */
export const isItem = ({items}: Props, value: unknown): boolean =>
  !!value || (value != null && Array.prototype.includes.call(items, value))

/** The text of an item or of none. It is of whatever type the program's `itemToString` returns. */
export const textOf = (props: Props, item: unknown): string =>
  props.itemToString === itemToString && isItem(props, item) ? String(item) : props.itemToString(item)

export const pickerDefaults = {
  itemToString,
  itemToKey: itemAsKey,
  isItemDisabled: (): boolean => false,
  stateReducer: acceptProposal,
  scrollIntoView,
}
