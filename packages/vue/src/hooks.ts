import {
  comboboxChangeTypes,
  comboboxChart,
  listboxChangeTypes,
  listboxChart,
  type Row,
  selectChangeTypes,
  selectChart,
  tagGroupChangeTypes,
} from '@detent/core'
import {
  type LivePicker,
  type LivePickerHook,
  type LiveRow,
  type LiveTagGroupHook,
  livePickerHook,
  liveRow,
  liveTagGroupHook,
  type MaybeGetter,
  type PickerWidget,
} from '@detent/dom'
import type {VueAttributes} from './platform'
import {signals} from './signals'

/** What `useSelect`, `useCombobox` and `useListbox` return, for a component that is handed one. */
export type Picker<Item, Multiple extends boolean = false> = LivePicker<Item, Multiple, VueAttributes>

/** A button that opens a list to pick from. */
export const useSelect: LivePickerHook<VueAttributes, typeof selectChangeTypes> = /* @__PURE__ */ livePickerHook(
  signals,
  selectChart,
  selectChangeTypes,
)

/** A text input with a list of suggestions. */
export const useCombobox: LivePickerHook<VueAttributes, typeof comboboxChangeTypes> = /* @__PURE__ */ livePickerHook(
  signals,
  comboboxChart,
  comboboxChangeTypes,
)

/** A list to pick from that is always open. */
export const useListbox: LivePickerHook<VueAttributes, typeof listboxChangeTypes> = /* @__PURE__ */ livePickerHook(
  signals,
  listboxChart,
  listboxChangeTypes,
)

/** A row of removable tags with one tab stop. */
export const useTagGroup: LiveTagGroupHook<VueAttributes, typeof tagGroupChangeTypes> =
  /* @__PURE__ */ liveTagGroupHook(signals, tagGroupChangeTypes)

/** The props and state of one row, for a row component. It updates only when they change. */
export const useRow = <Item>(
  store: MaybeGetter<PickerWidget<Item>>,
  row: MaybeGetter<Row<Item>>,
): LiveRow<VueAttributes> => liveRow(signals, store, row)
