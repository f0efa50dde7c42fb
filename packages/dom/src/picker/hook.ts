import type {
  ExplainedOptions,
  FreeTextOptions,
  KeysOrItems,
  MultipleListOptions,
  MultipleOptions,
  OptionsFor,
  PassedOnOptions,
  PickerChart,
  PickerOptions,
  PickerTypes,
  SingleListOptions,
  SingleOptions,
} from '@detent/core'
import {createMemo, isShown} from '@detent/core'
import type {Platform} from '../page/props'
import type {FrameworkAttributes} from '../widget/getter-types'
import type {UseWidget} from '../widget/use-widget'
import {type PickerView, pickerView, type ViewFor} from './picker-view'
import {createPickerWidget, type PickerWidget} from './picker-widget'

// A call tries the later of these two declarations first, and `ReturnType` and `Parameters` read it too. So the
// signatures here take only what it cannot. When none fits, the error that is shown is the last one's.
export interface PickerHook<Attributes extends FrameworkAttributes, ChangeTypes> {
  /** For a hook that is passed as a function, where TypeScript infers nothing for an overload. */
  <Item>(options: SingleOptions<Item, KeysOrItems>): ViewFor<Item, false, Attributes>
  /** Once `Item` is written out, TypeScript infers no other type argument. */
  <Item>(options: MultipleOptions<Item, KeysOrItems>): ViewFor<Item, true, Attributes>
  <Item, Multiple extends boolean = false>(
    options: FreeTextOptions<Item, Multiple>,
  ): ViewFor<Item, Multiple, Attributes>
  <Item, Multiple extends boolean = false, Keys extends PropertyKey = never>(
    options: PassedOnOptions<Item, Multiple, Keys>,
  ): ViewFor<Item, Multiple, Attributes>
  /** `multiple: boolean` fits this union, and not the wider one. */
  <Item>(
    options: SingleListOptions<Item, KeysOrItems> | MultipleListOptions<Item, KeysOrItems>,
  ): ViewFor<Item, boolean, Attributes>
  <Item>(
    options: SingleOptions<Item, KeysOrItems> | MultipleOptions<Item, KeysOrItems>,
  ): ViewFor<Item, boolean, Attributes>
  <Item>(options: ExplainedOptions<Item>): ViewFor<Item, boolean, Attributes>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}

// biome-ignore lint/correctness/noUnusedVariables: both declarations must have the same type parameters.
export interface PickerHook<Attributes extends FrameworkAttributes, ChangeTypes> {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface merges.
  <Item, Multiple extends boolean = false>(options: OptionsFor<Item, Multiple>): ViewFor<Item, Multiple, Attributes>
}

export function pickerHook<Attributes extends FrameworkAttributes, ChangeTypes>(
  useWidget: UseWidget,
  platform: Platform,
  chart: PickerChart,
  stateChangeTypes: ChangeTypes,
): PickerHook<Attributes, ChangeTypes> {
  const create = (first: PickerOptions<unknown>): PickerWidget<unknown> => createPickerWidget(chart, first, platform)
  const closedViews = createMemo()

  function usePicker(options: PickerOptions<unknown>): PickerView<unknown, Attributes> {
    const [widget, snapshot] = useWidget<PickerTypes<unknown>, PickerWidget<unknown>>(create, options)
    if (isShown(snapshot)) return pickerView(widget, snapshot)
    // Most renders of a closed picker are its parent's, and change nothing. The same functions may give new labels.
    const inputs = [snapshot, widget.getVersion(), widget.describeTags(snapshot)?.['aria-description']]
    return closedViews(widget, inputs, () => pickerView(widget, snapshot, {}))
  }
  // The hook's type ties the kind of state to `multiple`, as the chart does.
  return Object.assign(usePicker, {stateChangeTypes}) as unknown as PickerHook<Attributes, ChangeTypes>
}
