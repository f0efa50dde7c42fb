import * as core from '@detent/core'
import {pickerHook, reactNativePlatform, type TagGroupView, tagGroupHook, type ViewFor} from '@detent/dom'
import {useWidget} from './use-widget'

export type {
  Feature,
  FeatureChart,
  ItemKey,
  MultipleListOptions,
  MultipleOptions,
  MultipleSourceOptions,
  PickerContext,
  Row,
  SingleListOptions,
  SingleOptions,
  SingleSourceOptions,
  TagGroupOptions,
} from '@detent/core'
export {
  appendRow,
  commands,
  creatable,
  featureChart,
  featureData,
  groupBy,
  highlightedRow,
  matchText,
  mentions,
  remote,
  tell,
  tree,
  update,
  when,
} from '@detent/core'
export type * from './event-flag'
export {useRow} from './use-row'

type Attributes = Record<'element' | 'label' | 'button' | 'input', object>

/** What a getter gives, beside the `role` and `aria-*` props that React Native reads. */
export interface NativeProps {
  id?: string
  disabled?: boolean
  onPress?: () => void
  value?: string
  editable?: boolean
  onChangeText?: (text: string) => void
}

type Native<View> = {
  [Name in keyof View]: Name extends `get${string}Props`
    ? View[Name] extends (...args: infer Args) => unknown
      ? (...args: Args | [Args[0] & Record<string, unknown>]) => NativeProps
      : never
    : View[Name]
}

type NativeView<Item, Multiple extends boolean> = Native<ViewFor<Item, Multiple, Attributes>>

// These are the signatures of `PickerHook`, which says why it is declared twice.
export interface NativePickerHook<ChangeTypes> {
  <Item>(options: core.SingleOptions<Item, core.KeysOrItems>): NativeView<Item, false>
  <Item>(options: core.MultipleOptions<Item, core.KeysOrItems>): NativeView<Item, true>
  <Item, Multiple extends boolean = false>(options: core.FreeTextOptions<Item, Multiple>): NativeView<Item, Multiple>
  <Item, Multiple extends boolean = false, Keys extends PropertyKey = never>(
    options: core.PassedOnOptions<Item, Multiple, Keys>,
  ): NativeView<Item, Multiple>
  <Item>(
    options: core.SingleListOptions<Item, core.KeysOrItems> | core.MultipleListOptions<Item, core.KeysOrItems>,
  ): NativeView<Item, boolean>
  <Item>(
    options: core.SingleOptions<Item, core.KeysOrItems> | core.MultipleOptions<Item, core.KeysOrItems>,
  ): NativeView<Item, boolean>
  <Item>(options: core.ExplainedOptions<Item>): NativeView<Item, boolean>
  stateChangeTypes: ChangeTypes
}

// biome-ignore lint/correctness/noUnusedVariables: both declarations must have the same type parameters.
export interface NativePickerHook<ChangeTypes> {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface merges.
  <Item, Multiple extends boolean = false>(options: core.OptionsFor<Item, Multiple>): NativeView<Item, Multiple>
}

export interface NativeTagGroupHook {
  <Item>(options?: core.TagGroupOptions<Item>): Native<TagGroupView<Item, Attributes>>
  stateChangeTypes: typeof core.tagGroupChangeTypes
}

// The platform turns the web's props into those that `NativeProps` names.
const nativeHook = <ChangeTypes>(chart: core.PickerChart, changeTypes: ChangeTypes): NativePickerHook<ChangeTypes> =>
  pickerHook(useWidget, reactNativePlatform, chart, changeTypes) as unknown as NativePickerHook<ChangeTypes>

/** `useSelect`, with getters that give `onPress`. */
export const useSelect = /* @__PURE__ */ nativeHook(core.selectChart, core.selectChangeTypes)

/** `useCombobox`, with getters that give `onPress` and `onChangeText`. */
export const useCombobox = /* @__PURE__ */ nativeHook(core.comboboxChart, core.comboboxChangeTypes)

/** `useListbox`, with getters that give `onPress`. */
export const useListbox = /* @__PURE__ */ nativeHook(core.listboxChart, core.listboxChangeTypes)

/** `useTagGroup`, with getters that give `onPress`. */
export const useTagGroup = /* @__PURE__ */ tagGroupHook(
  useWidget,
  reactNativePlatform,
  core.tagGroupChangeTypes,
) as unknown as NativeTagGroupHook
