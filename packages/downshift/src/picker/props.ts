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

export const plainText = (item: unknown): string => String(item ?? '')

export const pickerDefaults = {
  itemToString: plainText,
  itemToKey: itemAsKey,
  isItemDisabled: (): boolean => false,
  stateReducer: acceptProposal,
  scrollIntoView,
}
