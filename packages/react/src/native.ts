import * as core from '@detent/core'
import {type PickerHook, pickerHook, reactNativePlatform, type TagGroupHook, tagGroupHook} from '@detent/dom'
import {useWidget} from './use-widget'

export {creatable, groupBy, matchText, type Row, remote} from '@detent/core'
export {useRow} from './use-row'

type NativeAttributes = Record<'element' | 'label' | 'button' | 'input', object>

function nativeHook<ChangeTypes>(
  chart: core.PickerChart,
  changeTypes: ChangeTypes,
): PickerHook<NativeAttributes, ChangeTypes> {
  return pickerHook(useWidget, reactNativePlatform, chart, changeTypes)
}

/** `useSelect`, with getters that give `onPress`. */
export const useSelect = /* @__PURE__ */ nativeHook(core.selectChart, core.selectChangeTypes)

/** `useCombobox`, with getters that give `onPress` and `onChangeText`. */
export const useCombobox = /* @__PURE__ */ nativeHook(core.comboboxChart, core.comboboxChangeTypes)

/** `useListbox`, with getters that give `onPress`. */
export const useListbox = /* @__PURE__ */ nativeHook(core.listboxChart, core.listboxChangeTypes)

/** `useTagGroup`, with getters that give `onPress`. */
export const useTagGroup: TagGroupHook<NativeAttributes, typeof core.tagGroupChangeTypes> =
  /* @__PURE__ */ tagGroupHook(useWidget, reactNativePlatform, core.tagGroupChangeTypes)
