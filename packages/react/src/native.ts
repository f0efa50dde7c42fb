import * as core from '@detent/core'
import {pickerHook, reactNativePlatform, type TagGroupView, tagGroupHook, type ViewFor} from '@detent/dom'
import {useWidget} from './use-widget'

export {creatable, groupBy, matchText, type Row, remote} from '@detent/core'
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

export interface NativePickerHook<ChangeTypes> {
  <Item, Multiple extends boolean = false>(
    options: core.OptionsFor<Item, Multiple>,
  ): Native<ViewFor<Item, Multiple, Attributes>>
  stateChangeTypes: ChangeTypes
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
