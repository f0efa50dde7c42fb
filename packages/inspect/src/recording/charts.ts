import {
  type Chart,
  type ChartSnapshot,
  type ChartTypes,
  comboboxChart,
  type ItemReaders,
  listboxChart,
  type PickerContext,
  selectChart,
  tagGroupChart,
} from '@detent/core'
import {initialTransition} from 'xstate'
import type {Recording} from './format'

export type Options = Record<string, unknown>

type PickerOnly = Partial<
  Pick<PickerContext<unknown>, 'list' | 'whole' | 'query' | 'completion' | 'selection' | 'draft' | 'creation'>
>

/** What recording and replay read of any of the four charts. */
interface AnyTypes extends ChartTypes {
  options: Options
  resolved: Options & ItemReaders<unknown> & {id: string}
  context: {kind: Recording['widget']; options(): AnyTypes['resolved']; activeIndex: number} & PickerOnly
}

export type AnyChart = Chart<AnyTypes>
export type AnySnapshot = ChartSnapshot<AnyTypes['context']>
export type ResolvedOptions = AnyTypes['resolved']

export function chartOf(widget: Recording['widget']): AnyChart {
  const charts = {select: selectChart, combobox: comboboxChart, listbox: listboxChart, tagGroup: tagGroupChart}
  // Each chart is only ever given its own snapshots.
  return charts[widget] as unknown as AnyChart
}

export const withOptions = (snapshot: AnySnapshot, options: ResolvedOptions): AnySnapshot => ({
  ...snapshot,
  context: {...snapshot.context, options: () => options},
})

/** The items that these options mount a widget with. A tag group may have them under another name. */
export function itemsOf({items, initialItems, defaultItems}: Options): readonly unknown[] {
  return [items, initialItems, defaultItems].find(Array.isArray) ?? []
}

/** The items that the features in these options list beside the given ones. */
export function featureItemsOf(widget: Recording['widget'], options: ResolvedOptions): unknown[] {
  const {items, features, itemToKey, itemToString} = options
  if (widget === 'tagGroup' || !Array.isArray(features) || !features.some((feature) => feature.items)) return []
  const [{context}]: [AnySnapshot, unknown] = initialTransition(chartOf(widget).machine, {
    items,
    features,
    itemToKey,
    itemToString,
  })
  const given = new Set(itemsOf(options))
  const listed = Array.from({length: context.whole?.itemCount ?? 0}, (_, index) => context.whole?.itemAt(index))
  return listed.filter((item) => !given.has(item))
}
