import {type ChartSnapshot, type Placement, withAmendments} from '../engine/amend'
import {assemble, type ChartMachine} from '../engine/assemble'
import type {Chart, Store} from '../engine/store'
import {itemSet} from '../list/item-set'
import {tags} from '../tag-group/tags-region'
import {isEditable, type PickerContext} from './context'
import type {PickerEvent} from './events'
import type {Feature} from './feature'
import {createListBuilder} from './list-builder'
import {highlightedRow} from './navigation'
import {type PickerKind, type PickerOptions, type ResolvedOptions, resolveOptions} from './options'
import {start} from './regions/from-options'
import {highlight} from './regions/highlight'
import {alwaysOpen, popup} from './regions/popup'
import type {Region} from './regions/region'
import {rows} from './regions/rows'
import {selection} from './regions/selection'
import {restingTextOf, text} from './regions/text'
import {typeahead} from './regions/typeahead'
import type {PickerState} from './state'
import {slicedTypeahead} from './typeahead/schedule'

export type PickerSnapshot<Item> = ChartSnapshot<PickerContext<Item>>
export type PickerMachine = ChartMachine<PickerContext<unknown>, PickerEvent<unknown>, PickerOptions<unknown>>

export interface PickerTypes<Item> {
  options: PickerOptions<Item>
  resolved: ResolvedOptions<Item>
  state: PickerState<Item>
  context: PickerContext<Item>
  event: PickerEvent<Item>
}

export type PickerChart = Chart<PickerTypes<unknown>> & {machine: PickerMachine}
export type PickerStore<Item> = Store<PickerTypes<Item>>

export const isOpen = <Item>(snapshot: PickerSnapshot<Item>): boolean => snapshot.matches({popup: 'open'})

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

function placementOf(snapshot: PickerSnapshot<unknown>): Placement | undefined {
  const placedBy = (['default', 'keyboard', 'pointer'] as const).find((state) => snapshot.matches({highlight: state}))
  const {highlight, completion} = snapshot.context
  return placedBy && {placedBy, position: highlight.position, completion}
}

function startingContext(kind: PickerKind, input: PickerOptions<unknown> = {items: []}): PickerContext<unknown> {
  const resolved = resolveOptions(kind, input)
  const inputs = {options: () => resolved, query: '', toggledGroups: [], selection: itemSet([], resolved)}
  const lists = createListBuilder()
  const list = lists.build(inputs)
  const highlight = {list, position: -1, index: -1}
  return {
    ...inputs,
    kind,
    wasEditable: isEditable(inputs),
    lists,
    list,
    whole: lists.whole(),
    highlight,
    typed: '',
    inputValue: '',
    restingText: '',
    completion: '',
    activeIndex: -1,
  }
}

const stateShapingOptions = ['multiple', 'maxSelected', 'disabled', 'readOnly'] as const

function isOutOfStep({context}: PickerSnapshot<unknown>, previous: ResolvedOptions<unknown>): boolean {
  const options = context.options()
  return (
    context.lists.build(context) !== context.list ||
    options.source?.key !== previous.source?.key ||
    stateShapingOptions.some((name) => options[name] !== previous[name]) ||
    (context.restingText !== restingTextOf(context) && !context.query) ||
    (options.isItemDisabled !== previous.isItemDisabled && context.highlight.position >= 0 && !highlightedRow(context))
  )
}

function pickerChart(kind: PickerKind, ownRegions: Record<string, Region>, ownFeature?: Feature): PickerChart {
  const machine = assemble<PickerContext<unknown>, PickerEvent<unknown>, PickerOptions<unknown>>({
    id: kind,
    context: (input) => startingContext(kind, input),
    start,
    regions: {...ownRegions, rows, selection, text, highlight, tags},
  })
  return {
    machine: withAmendments(machine, {stateOf: stateOf<unknown>, placementOf}),
    resolve: (options) => resolveOptions(kind, options),
    stateOf,
    isOutOfStep,
    featuresOf: ({filter, source, groups, create, virtual, position, form}) =>
      [filter, source, groups, create, virtual, position, form, ownFeature].filter(
        (value): value is Feature => typeof value === 'object' && !!value,
      ),
  }
}

const chartWithTypeahead = (kind: PickerKind, popup: Region): PickerChart =>
  pickerChart(kind, {popup, typeahead: typeahead()}, slicedTypeahead)

export const selectChart: PickerChart = /* @__PURE__ */ chartWithTypeahead('select', popup)
export const comboboxChart: PickerChart = /* @__PURE__ */ pickerChart('combobox', {popup})
export const listboxChart: PickerChart = /* @__PURE__ */ chartWithTypeahead('listbox', alwaysOpen)
