import {type Adder, withAdditions} from '../engine/additions'
import {withAmendments} from '../engine/amend'
import {assemble} from '../engine/assemble'
import type {Region} from '../engine/region'
import {itemSet} from '../list/item-set'
import {same} from '../list/items'
import {tags} from '../tag-group/tags-region'
import {isEditable} from '../widget/options'
import {amendmentRules} from './amendment-rules'
import type {PickerContext} from './context'
import type {PickerEvent} from './events'
import type {Feature} from './feature'
import type {FeatureChart} from './feature-chart'
import {createListBuilder} from './list-builder'
import {highlightedRow} from './navigation'
import type {PickerKind, PickerOptions, ResolvedOptions} from './options'
import {start} from './regions/from-options'
import {highlight} from './regions/highlight'
import {alwaysOpen, popup} from './regions/popup'
import {rows} from './regions/rows'
import {selection} from './regions/selection'
import {restingTextOf, text} from './regions/text'
import {typeahead} from './regions/typeahead'
import {resolveOptions} from './resolve-options'
import {shareRestingStarts} from './resting-start'
import {withKeyChanges} from './selected-keys'
import {type PickerChart, type PickerMachine, type PickerSnapshot, stateOf} from './snapshot'
import {slicedTypeahead} from './typeahead/schedule'

function startingContext(kind: PickerKind, resolved: ResolvedOptions<unknown>): PickerContext<unknown> {
  const inputs = {options: () => resolved, query: '', toggledGroups: [], selection: itemSet([], resolved)}
  const lists = createListBuilder()
  const list = lists.build(inputs)
  const highlight = {list, position: -1, index: -1}
  return Object.assign(inputs, {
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
  })
}

const stateShapingOptions = ['multiple', 'maxSelected', 'disabled', 'readOnly'] as const

/** What tells apart the features that the chart has to hear about. */
const chartFeaturesIn = ({allFeatures}: ResolvedOptions<unknown>): unknown[] =>
  allFeatures.flatMap(({id, chart, key}) => (chart || key !== undefined ? [id ?? chart, key] : []))

function isOutOfStep({context}: PickerSnapshot<unknown>, previous: ResolvedOptions<unknown>): boolean {
  const options = context.options()
  if (context.lists.build(context) !== context.list) return true
  if (context.restingText !== restingTextOf(context) && !context.query) return true
  if (options === previous) return false
  return (
    !same(chartFeaturesIn(options), chartFeaturesIn(previous)) ||
    stateShapingOptions.some((name) => options[name] !== previous[name]) ||
    (options.isItemDisabled !== previous.isItemDisabled && context.highlight.position >= 0 && !highlightedRow(context))
  )
}

/** Puts features into a machine from the start, whether or not a widget has them. */
export type BuiltIn = {charts: FeatureChart[]; addTo(machine: PickerMachine): PickerMachine}

function pickerChart(
  kind: PickerKind,
  ownRegions: Record<string, Region>,
  ownFeatures: Feature[],
  builtIn?: BuiltIn,
): PickerChart {
  const resolve = (options: PickerOptions<unknown> = {items: []}): ResolvedOptions<unknown> =>
    resolveOptions(kind, options)
  const base = assemble<PickerContext<unknown>, PickerEvent<unknown>, PickerOptions<unknown>>({
    id: kind,
    context: (input) => startingContext(kind, resolve(input)),
    start,
    regions: {...ownRegions, rows, selection, text, highlight, tags},
  })
  // A machine's input may be a caller's own options, or missing.
  const addersIn = (options?: PickerOptions<unknown> & {allFeatures?: Feature[]}): Adder[] =>
    (options?.allFeatures ?? resolve(options).allFeatures).flatMap(({id, chart}) =>
      chart && !builtIn?.charts.includes(chart) ? {id, chart} : [],
    )
  const machine = withAmendments(withAdditions(builtIn?.addTo(base) ?? base, addersIn), amendmentRules)
  const restingStart = shareRestingStarts(machine)
  return {
    machine,
    resolve,
    // A feature's states may have a start of their own.
    quickStart: (options) =>
      options.allFeatures.some(({chart}) => chart) ? undefined : restingStart(startingContext(kind, options)),
    stateOf,
    aliasesOf: amendmentRules.aliasesOf,
    reviseChanges: withKeyChanges,
    isOutOfStep,
    featuresOf: ({allFeatures}) => [...allFeatures, ...ownFeatures],
    copyCaches: ({lists}, isPreview) => ({lists: lists.copy(isPreview)}),
  }
}

export const createSelectChart = (builtIn?: BuiltIn): PickerChart =>
  pickerChart('select', {popup, typeahead: typeahead()}, [slicedTypeahead], builtIn)
export const createComboboxChart = (builtIn?: BuiltIn): PickerChart => pickerChart('combobox', {popup}, [], builtIn)
export const createListboxChart = (builtIn?: BuiltIn): PickerChart =>
  pickerChart('listbox', {popup: alwaysOpen, typeahead: typeahead()}, [slicedTypeahead], builtIn)

export const selectChart: PickerChart = /* @__PURE__ */ createSelectChart()
export const comboboxChart: PickerChart = /* @__PURE__ */ createComboboxChart()
export const listboxChart: PickerChart = /* @__PURE__ */ createListboxChart()
