import type {
  ChartSnapshot,
  OptionsFor,
  PickerChart,
  PickerOptions,
  PickerTypes,
  TagGroupOptions,
  TagGroupTypes,
} from '@detent/core'
import type {FrameworkAttributes} from './getter-types'
import {type PickerView, pickerView, type ViewFor} from './picker-view'
import {createPickerWidget, type PickerWidget} from './picker-widget'
import type {Platform} from './props'
import {createTagGroupWidget, type TagGroupView, type TagGroupWidget, tagGroupView} from './tag-group-widget'
import type {Widget, WidgetTypes} from './widget'

/** The one hook that a framework supplies: it keeps a widget for a component, and gives the snapshot to render. */
export type UseWidget = <Types extends WidgetTypes, Own extends Widget<Types>>(
  create: (options: Types['options']) => Own,
  options: Types['options'] & {id?: string},
) => [Own, ChartSnapshot<Types['context']>]

export interface PickerHook<Attributes extends FrameworkAttributes, ChangeTypes> {
  <Item, Multiple extends boolean = false>(options: OptionsFor<Item, Multiple>): ViewFor<Item, Multiple, Attributes>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}

export interface TagGroupHook<Attributes extends FrameworkAttributes, ChangeTypes> {
  <Item>(options?: TagGroupOptions<Item>): TagGroupView<Item, Attributes>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}

export function pickerHook<Attributes extends FrameworkAttributes, ChangeTypes>(
  useWidget: UseWidget,
  platform: Platform,
  chart: PickerChart,
  stateChangeTypes: ChangeTypes,
): PickerHook<Attributes, ChangeTypes> {
  function usePicker(options: PickerOptions<unknown>): PickerView<unknown, Attributes> {
    return pickerView(
      ...useWidget<PickerTypes<unknown>, PickerWidget<unknown>>(
        (first) => createPickerWidget(chart, first, platform),
        options,
      ),
    )
  }
  // The hook's type ties the kind of state to `multiple`, as the chart does.
  return Object.assign(usePicker, {stateChangeTypes}) as unknown as PickerHook<Attributes, ChangeTypes>
}

export function tagGroupHook<Attributes extends FrameworkAttributes, ChangeTypes>(
  useWidget: UseWidget,
  platform: Platform,
  stateChangeTypes: ChangeTypes,
): TagGroupHook<Attributes, ChangeTypes> {
  function useTagGroup<Item>(options: TagGroupOptions<Item> = {}): TagGroupView<Item, Attributes> {
    return tagGroupView(
      ...useWidget<TagGroupTypes<Item>, TagGroupWidget<Item>>(
        (first) => createTagGroupWidget(first, platform),
        options,
      ),
    )
  }
  return Object.assign(useTagGroup, {stateChangeTypes})
}
