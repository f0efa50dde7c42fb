import {
  comboboxChangeTypes,
  comboboxChart,
  listboxChangeTypes,
  listboxChart,
  selectChangeTypes,
  selectChart,
  tagGroupChangeTypes,
} from '@detent/core'
import {type PickerHook, pickerHook, reactPlatform, type TagGroupHook, tagGroupHook} from '@detent/dom'
import type {ButtonHTMLAttributes, HTMLAttributes, InputHTMLAttributes, LabelHTMLAttributes, Ref} from 'react'
import {useWidget} from './use-widget'

type AnyRef = {ref?: Ref<never> | {current: unknown}}

/** What the getters take. */
export interface ReactAttributes {
  element: HTMLAttributes<HTMLElement> & AnyRef
  label: LabelHTMLAttributes<HTMLElement> & AnyRef
  button: ButtonHTMLAttributes<HTMLElement> & AnyRef
  input: InputHTMLAttributes<HTMLInputElement> & AnyRef
}

/** A button that opens a list to pick from. */
export const useSelect: PickerHook<ReactAttributes, typeof selectChangeTypes> = /* @__PURE__ */ pickerHook(
  useWidget,
  reactPlatform,
  selectChart,
  selectChangeTypes,
)

/** A text input with a list of suggestions. */
export const useCombobox: PickerHook<ReactAttributes, typeof comboboxChangeTypes> = /* @__PURE__ */ pickerHook(
  useWidget,
  reactPlatform,
  comboboxChart,
  comboboxChangeTypes,
)

/** A list to pick from that is always open. */
export const useListbox: PickerHook<ReactAttributes, typeof listboxChangeTypes> = /* @__PURE__ */ pickerHook(
  useWidget,
  reactPlatform,
  listboxChart,
  listboxChangeTypes,
)

/** A row of removable tags with one tab stop. */
export const useTagGroup: TagGroupHook<ReactAttributes, typeof tagGroupChangeTypes> = /* @__PURE__ */ tagGroupHook(
  useWidget,
  reactPlatform,
  tagGroupChangeTypes,
)
