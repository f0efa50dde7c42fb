import type {PickerChart, PickerOptions, PickerTypes, TagGroupOptions, TagGroupTypes} from '@detent/core'
import {pickerView} from '../picker/picker-view'
import {createPickerWidget, type PickerWidget} from '../picker/picker-widget'
import {createTagGroupWidget, type TagGroupWidget, tagGroupView} from '../tag-group/tag-group-widget'
import type {Dialect, LivePickerHook, LiveTagGroupHook} from './hook-types'
import {liveWidget} from './live-widget'
import type {MaybeGetter, Signals} from './signals'

export function livePickerHook<Own extends Dialect, ChangeTypes>(
  signals: Signals,
  chart: PickerChart,
  stateChangeTypes: ChangeTypes,
): LivePickerHook<Own, ChangeTypes> {
  const usePicker = (source: MaybeGetter<PickerOptions<unknown>>): object =>
    liveWidget<PickerTypes<unknown>, PickerWidget<unknown>, object>(
      signals,
      source,
      (options) => createPickerWidget(chart, options, signals.platform),
      pickerView,
    )
  // The hook's type ties the kind of state to `multiple`, as the chart does.
  return Object.assign(usePicker, {stateChangeTypes}) as unknown as LivePickerHook<Own, ChangeTypes>
}

export function liveTagGroupHook<Own extends Dialect, ChangeTypes>(
  signals: Signals,
  stateChangeTypes: ChangeTypes,
): LiveTagGroupHook<Own, ChangeTypes> {
  const useTagGroup = (source?: MaybeGetter<TagGroupOptions<unknown>>): object =>
    liveWidget<TagGroupTypes<unknown>, TagGroupWidget<unknown>, object>(
      signals,
      source,
      (options) => createTagGroupWidget(options, signals.platform),
      tagGroupView,
    )
  // The widget hands back only the items that it was given.
  return Object.assign(useTagGroup, {stateChangeTypes}) as unknown as LiveTagGroupHook<Own, ChangeTypes>
}
