import {
  comboboxChangeTypes,
  comboboxChart,
  listboxChangeTypes,
  listboxChart,
  selectChangeTypes,
  selectChart,
  tagGroupChangeTypes,
} from '@detent/core'
import {nativeEventPlatform, type PickerHook, pickerHook, type TagGroupHook, tagGroupHook} from '@detent/dom'
import type {JSX} from 'preact'
import {useWidget} from './use-widget'

declare global {
  interface Event {
    /** Set it in a handler that you pass to a getter, to skip Detent's own. */
    preventDetentDefault?: boolean
  }
}

type AttributesOf<Tag extends keyof JSX.IntrinsicElements> = Omit<JSX.IntrinsicElements[Tag], 'ref'> & {
  ref?: ((element: never) => unknown) | {current: unknown} | null
}

/** What the getters take. */
export interface PreactAttributes {
  element: AttributesOf<'div'>
  label: AttributesOf<'label'>
  button: AttributesOf<'button'>
  input: AttributesOf<'input'>
}

/** A button that opens a list to pick from. */
export const useSelect: PickerHook<PreactAttributes, typeof selectChangeTypes> = /* @__PURE__ */ pickerHook(
  useWidget,
  nativeEventPlatform,
  selectChart,
  selectChangeTypes,
)

/** A text input with a list of suggestions. */
export const useCombobox: PickerHook<PreactAttributes, typeof comboboxChangeTypes> = /* @__PURE__ */ pickerHook(
  useWidget,
  nativeEventPlatform,
  comboboxChart,
  comboboxChangeTypes,
)

/** A list to pick from that is always open. */
export const useListbox: PickerHook<PreactAttributes, typeof listboxChangeTypes> = /* @__PURE__ */ pickerHook(
  useWidget,
  nativeEventPlatform,
  listboxChart,
  listboxChangeTypes,
)

/** A row of removable tags with one tab stop. */
export const useTagGroup: TagGroupHook<PreactAttributes, typeof tagGroupChangeTypes> = /* @__PURE__ */ tagGroupHook(
  useWidget,
  nativeEventPlatform,
  tagGroupChangeTypes,
)
