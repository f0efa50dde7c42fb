import type {
  ChartSnapshot,
  ExplainedOptions,
  FreeTextOptions,
  MultipleListOptions,
  MultipleOptions,
  OptionsFor,
  PassedOnOptions,
  PickerChart,
  PickerOptions,
  PickerTypes,
  SingleListOptions,
  SingleOptions,
  TagGroupOptions,
  TagGroupTypes,
} from '@detent/core'
import type {Platform} from '../page/props'
import {createTagGroupWidget, type TagGroupView, type TagGroupWidget, tagGroupView} from '../tag-group/tag-group-widget'
import type {FrameworkAttributes} from '../widget/getter-types'
import type {Widget, WidgetTypes} from '../widget/widget'
import {type PickerView, pickerView, type ViewFor} from './picker-view'
import {createPickerWidget, type PickerWidget} from './picker-widget'

/** The one hook that a framework supplies: it keeps a widget for a component, and gives the snapshot to render. */
export type UseWidget = <Types extends WidgetTypes, Own extends Widget<Types>>(
  create: (options: Types['options']) => Own,
  options: Types['options'] & {id?: string},
) => [Own, ChartSnapshot<Types['context']>]

// A call tries the later of these two declarations first, and `ReturnType` and `Parameters` read it too. So the
// signatures here take only what it cannot. When none fits, the error that is shown is the last one's.
export interface PickerHook<Attributes extends FrameworkAttributes, ChangeTypes> {
  /** For a hook that is passed as a function, where TypeScript infers nothing for an overload. */
  <Item>(options: SingleOptions<Item>): ViewFor<Item, false, Attributes>
  /** Once `Item` is written out, TypeScript infers no other type argument. */
  <Item>(options: MultipleOptions<Item>): ViewFor<Item, true, Attributes>
  <Item, Multiple extends boolean = false>(
    options: FreeTextOptions<Item, Multiple>,
  ): ViewFor<Item, Multiple, Attributes>
  <Item, Multiple extends boolean = false, Keys extends PropertyKey = never>(
    options: PassedOnOptions<Item, Multiple, Keys>,
  ): ViewFor<Item, Multiple, Attributes>
  /** `multiple: boolean` fits this union, and not the wider one. */
  <Item>(options: SingleListOptions<Item> | MultipleListOptions<Item>): ViewFor<Item, boolean, Attributes>
  <Item>(options: SingleOptions<Item> | MultipleOptions<Item>): ViewFor<Item, boolean, Attributes>
  <Item>(options: ExplainedOptions<Item>): ViewFor<Item, boolean, Attributes>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}

// biome-ignore lint/correctness/noUnusedVariables: both declarations must have the same type parameters.
export interface PickerHook<Attributes extends FrameworkAttributes, ChangeTypes> {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface merges.
  <Item, Multiple extends boolean = false>(options: OptionsFor<Item, Multiple>): ViewFor<Item, Multiple, Attributes>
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
