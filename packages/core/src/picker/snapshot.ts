import type {ChartMachine} from '../engine/assemble'
import type {Chart} from '../engine/chart'
import type {Store} from '../engine/store'
import type {ChartSnapshot} from '../engine/xstate-internals'
import type {PickerContext} from './context'
import type {PickerEvent} from './events'
import type {Feature} from './feature'
import type {PickerOptions, ResolvedOptions} from './options'
import type {PickerState} from './state'

export type PickerSnapshot<Item> = ChartSnapshot<PickerContext<Item>>
export type PickerMachine = ChartMachine<PickerContext<unknown>, PickerEvent<unknown>, PickerOptions<unknown>>

export interface PickerTypes<Item> {
  options: PickerOptions<Item>
  resolved: ResolvedOptions<Item>
  state: PickerState<Item>
  context: PickerContext<Item>
  event: PickerEvent<Item>
  feature: Feature
}

export type PickerChart = Chart<PickerTypes<unknown>> & {machine: PickerMachine}
export type PickerStore<Item> = Store<PickerTypes<Item>>

export const isOpen = <Item>(snapshot: PickerSnapshot<Item>): boolean => snapshot.matches({popup: 'open'})

/** Whether the popup is in the page: while it is open, and while a feature keeps it there. */
export const isShown = <Item>(snapshot: PickerSnapshot<Item>): boolean => isOpen(snapshot) || snapshot.hasTag('shown')

/** Whether a feature is still at work on the value. */
export const isPending = <Item>(snapshot: PickerSnapshot<Item>): boolean => snapshot.hasTag('pending')

export function stateOf<Item>(snapshot: PickerSnapshot<Item>): PickerState<Item> {
  const {highlight, selection, inputValue, options} = snapshot.context
  const items = selection.items()
  return {
    highlightedIndex: highlight.index,
    isOpen: isOpen(snapshot),
    ...(options().multiple ? {selectedItems: items} : {selectedItem: items[0] ?? null}),
    inputValue,
  }
}
