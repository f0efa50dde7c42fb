import {
  type BehaviourOptions,
  type ControlledKeys,
  comboboxChangeTypes,
  comboboxChart,
  type FreeTextItems,
  type KeyedSelection,
  type KeysOrItems,
  listboxChangeTypes,
  listboxChart,
  type MultipleKeys,
  type MultipleSelectionOptions,
  type MultipleState,
  type PickerActions,
  type PickerChart,
  type PickerKind,
  type PickerState,
  type PickerTypes,
  type SingleKey,
  type SingleSelectionOptions,
  type SingleState,
  type SourceFeature,
  selectChangeTypes,
  selectChart,
} from '@detent/core'
import type {PickerFacts, PickerWidget} from '@detent/dom'
import {bind, type Kind} from './binding'
import type {Root} from './find-parts'
import type {BinderOptions, Handle} from './handle'
import type {MarkupItem} from './markup-items'
import {controls, createPickerPainter} from './picker-painter'

type SharedOptions<Item> = BehaviourOptions<Item> &
  BinderOptions<Item> & {
    /** Without it, the items are read from the markup. */
    items?: readonly Item[]
    /** `remote()`. */
    source?: SourceFeature<Item>
  }

export type BindSingleOptions<Item = MarkupItem, Keys = ControlledKeys> = SharedOptions<Item> &
  SingleSelectionOptions<Item, Keys>
export type BindMultipleOptions<Item = MarkupItem, Keys = ControlledKeys> = SharedOptions<Item> &
  MultipleSelectionOptions<Item, Keys>

export interface PickerHandle<Item, State, Options> extends Handle<State, Options>, PickerActions<Item> {
  store: PickerWidget<Item>
  /** What the hooks return beside the state, such as `rowCount` and a remote source's `status` and `error`. */
  getFacts(): PickerFacts<Item> & KeyedSelection<Item>
}

export type SingleHandle<Item = MarkupItem> = PickerHandle<Item, SingleState<Item>, BindSingleOptions<Item>> &
  Readonly<SingleKey<Item>>
export type MultipleHandle<Item = MarkupItem> = PickerHandle<Item, MultipleState<Item>, BindMultipleOptions<Item>> &
  Readonly<MultipleKeys<Item>>

export interface PickerBinder<ChangeTypes> {
  <Item = MarkupItem>(root: Root | null, options: BindMultipleOptions<Item, KeysOrItems>): MultipleHandle<Item>
  <Item = MarkupItem>(root: Root | null, options?: BindSingleOptions<Item, KeysOrItems>): SingleHandle<Item>
  <Item>(
    root: Root | null,
    options: FreeTextItems<Item> & BindMultipleOptions<NoInfer<Item>, KeysOrItems>,
  ): MultipleHandle<Item>
  <Item>(
    root: Root | null,
    options: FreeTextItems<Item> & BindSingleOptions<NoInfer<Item>, KeysOrItems>,
  ): SingleHandle<Item>
  /** For code that leaves `multiple` to its own caller. */
  <Item = MarkupItem>(
    root: Root | null,
    options: BindSingleOptions<Item, KeysOrItems> | BindMultipleOptions<Item, KeysOrItems>,
  ): PickerHandle<Item, PickerState<Item>, BindSingleOptions<Item> | BindMultipleOptions<Item>> &
    Readonly<KeyedSelection<Item>>
  /** The `type` of each change, for `stateReducer` and the callbacks. */
  stateChangeTypes: ChangeTypes
}

function pickerBinder<ChangeTypes>(
  name: string,
  pickerKind: PickerKind,
  chart: PickerChart,
  stateChangeTypes: ChangeTypes,
): PickerBinder<ChangeTypes> {
  const kind: Kind<PickerTypes<unknown>> = {
    name,
    required: [controls[pickerKind], 'menu'],
    createPainter: (markup, options) => createPickerPainter(pickerKind, chart, markup, options),
  }
  const binder = (root: unknown, options?: object): unknown => bind(kind, root, options)
  // The overloads tie the kind of state to `multiple`, as the chart does.
  return Object.assign(binder, {stateChangeTypes}) as PickerBinder<ChangeTypes>
}

/** Makes a `toggle-button` and a `menu` into a button that opens a list to pick from. */
export const bindSelect: PickerBinder<typeof selectChangeTypes> = /* @__PURE__ */ pickerBinder(
  'bindSelect',
  'select',
  selectChart,
  selectChangeTypes,
)

/** Makes an `input` and a `menu` into a text input with a list of suggestions. */
export const bindCombobox: PickerBinder<typeof comboboxChangeTypes> = /* @__PURE__ */ pickerBinder(
  'bindCombobox',
  'combobox',
  comboboxChart,
  comboboxChangeTypes,
)

/** Makes a `menu` into a list to pick from that is always open. */
export const bindListbox: PickerBinder<typeof listboxChangeTypes> = /* @__PURE__ */ pickerBinder(
  'bindListbox',
  'listbox',
  listboxChart,
  listboxChangeTypes,
)
