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

/** Each render asks many times, and `matches` would parse its argument each time. */
export function isOpen<Item>({value}: PickerSnapshot<Item>): boolean {
  // The chart is parallel, so its value has a key for each region. A feature may have put states inside `open`.
  const {popup} = value as {popup: string | object}
  return typeof popup === 'string' ? popup === 'open' : 'open' in popup
}

/** Whether the popup is in the page: while it is open, and while a feature keeps it there. */
export const isShown = <Item>(snapshot: PickerSnapshot<Item>): boolean => isOpen(snapshot) || snapshot.hasTag('shown')

/** Whether a feature is still at work on the value. */
export const isPending = <Item>(snapshot: PickerSnapshot<Item>): boolean => snapshot.hasTag('pending')

export function stateOf<Item>(snapshot: PickerSnapshot<Item>): PickerState<Item> {
  const {highlight, selection, inputValue, options} = snapshot.context
  const items = selection.items()
  return options().multiple
    ? {highlightedIndex: highlight.index, isOpen: isOpen(snapshot), selectedItems: items, inputValue}
    : {highlightedIndex: highlight.index, isOpen: isOpen(snapshot), selectedItem: items[0] ?? null, inputValue}
}
