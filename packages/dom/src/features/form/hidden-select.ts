import {customTextOf, type Feature, isPending, itemNamedByText, type PickerSnapshot, same} from '@detent/core'
import {visuallyHidden} from '../../page/elements'
import {nativeOf, type Props, type Synthetic} from '../../page/props'
import type {PickerWidget} from '../../picker/picker-widget'
import {isRevisit, type Wakefulness, wakefulnessOf} from './resting'
import {fieldValueOf} from './values'

declare const process: {env: {NODE_ENV?: string}}

export interface FormFieldOptions {
  /** The name under which the value is sent. */
  name: string
  /** The form cannot be submitted while nothing is selected. */
  required?: boolean
  /** The id of the form, where the widget is not inside it. */
  form?: string
  /** The field's `autocomplete` token, such as `'country'`. */
  autoComplete?: string
  /** Hands touch devices their own picker. */
  nativePicker?: boolean
}

export interface HiddenOption<Item> {
  value: string
  label: string
  selected: boolean
  disabled: boolean
  /** The empty option that stands for no selection has none, nor has a key whose item is awaited. */
  item?: Item
}

export interface HiddenSelectView<Item> {
  props: Props
  /** The selected value, or values if the field takes several. */
  value: string | string[]
  options: HiddenOption<Item>[]
}

/** Autofill needs an option to choose, and no list of countries or regions is longer than this. */
const mostOptions = 300

/** By a widget's parts: the style of its field, while that lies over the control for `nativePicker`. */
export const coverStyles = /* @__PURE__ */ new WeakMap<object, Record<string, string> | undefined>()

export const fieldOf = <Item>({context}: PickerSnapshot<Item>): Partial<FormFieldOptions> & Feature =>
  context.options().form ?? {}

export const listsEveryItem = <Item>(snapshot: PickerSnapshot<Item>): boolean =>
  snapshot.context.whole.itemCount <= mostOptions &&
  (!snapshot.context.options().multiple || !!fieldOf(snapshot).nativePicker)

function optionsOf<Item>(
  snapshot: PickerSnapshot<Item>,
  customText: string | undefined,
  isAwake: boolean,
): HiddenOption<Item>[] {
  const {whole, selection} = snapshot.context
  const readers = snapshot.context.options()
  const {itemToString, isItemDisabled, multiple} = readers
  const isReplaced = customText !== undefined && !multiple
  const options = new Map<string, HiddenOption<Item>>()
  function add(item: Item, index: number): void {
    const [value, label, selected] = [
      fieldValueOf(item, readers),
      itemToString(item),
      !isReplaced && selection.has(item),
    ]
    // A form leaves out an option that is disabled, even when it is selected.
    const disabled = !selected && !!isItemDisabled?.(item, index)
    if (selected || !options.has(value)) options.set(value, {value, label, selected, disabled, item})
  }
  const addAwaited = (key: unknown): unknown =>
    options.set(String(key), {value: String(key), label: '', selected: true, disabled: false})
  if (!multiple) options.set('', {value: '', label: '', selected: !selection.keyCount && !isReplaced, disabled: false})
  const listed = isAwake && listsEveryItem(snapshot) ? whole.itemCount : 0
  for (let index = 0; index < listed; index++) add(whole.itemAt(index), index)
  if (!isReplaced) selection.map((item) => add(item, -1), addAwaited)
  if (customText !== undefined) {
    const asText = {value: customText, label: customText}
    options.set(customText, {...asText, ...options.get(customText), selected: true, disabled: false})
  }
  return [...options.values()]
}

/**
 * A browser checks `required` before it tells of a submit, which is when a text that names an item picks it. A submit
 * that waits for a value is checked when it is repeated.
 */
function isAboutToPick<Item>(snapshot: PickerSnapshot<Item>): boolean {
  const {context} = snapshot
  const isAsked =
    fieldOf(snapshot).required && context.selection.keys().every((key) => key === '') && context.kind === 'combobox'
  return !!isAsked && (isPending(snapshot) || (context.list.search()?.done !== false && !!itemNamedByText(context)))
}

const ownEvents = /* @__PURE__ */ new WeakSet<Event>()

/** Sends the two events with which a native select tells of a change. */
export function dispatchChange(select: HTMLSelectElement): void {
  const {Event} = select.ownerDocument.defaultView ?? globalThis
  for (const type of ['input', 'change']) {
    const event = new Event(type, {bubbles: true, composed: type === 'input'})
    ownEvents.add(event)
    select.dispatchEvent(event)
  }
}

/** Takes on a value that the browser or a script has put into the native field. */
export function adoptNativeValue<Item>(widget: PickerWidget<Item>): void {
  const select = widget.parts.get('hiddenSelect')
  const view = hiddenSelectView(widget)
  if (!select || !view) return
  const native = [...select.querySelectorAll('option')]
  const values = new Set(native.flatMap(({selected, value}) => (selected ? [value] : [])))
  if (view.options.every(({value, selected}) => selected === values.has(value))) return
  const items = view.options.flatMap(({value, item}) => (values.has(value) && item !== undefined ? [item] : []))
  const {selection, options} = widget.getSnapshot().context
  const awaited = selection.awaitedKeys().filter((key) => values.has(String(key)))
  const keys = awaited.length ? [...awaited, ...items.map((item) => options().itemToKey(item))] : undefined
  if (!options().readOnly) widget.send({type: 'form.change', items, keys})
  // A change that is refused brings no render to put the field back.
  queueMicrotask(() => syncHiddenSelect(widget, hiddenSelectView(widget)))
}

function makeView<Item>(
  widget: PickerWidget<Item>,
  customText: string | undefined,
  isPicking: boolean,
  wakefulness: Wakefulness,
): HiddenSelectView<Item> {
  const snapshot = widget.getSnapshot()
  const {name, required, form, autoComplete} = fieldOf(snapshot)
  const {multiple, disabled} = widget.getOptions()
  const options = optionsOf(snapshot, customText, wakefulness === 'awake')
  const values = options.flatMap(({value, selected}) => (selected ? [value] : []))
  const onChange = (event: Synthetic<Event>): unknown => ownEvents.has(nativeOf(event)) || adoptNativeValue(widget)

  const props = {
    name,
    form,
    autoComplete,
    multiple,
    disabled,
    onChange,
    required: required && !isPicking,
    'data-part': 'hidden-select',
    'aria-hidden': true,
    tabIndex: -1,
    style: wakefulness === 'resting' ? {display: 'none'} : {...visuallyHidden, ...coverStyles.get(widget.parts)},
    ref: widget.parts.ref('hiddenSelect'),
  }
  return {props, value: multiple ? values : (values[0] ?? ''), options}
}

const views = /* @__PURE__ */ new WeakMap<object, {inputs: unknown[]; view: HiddenSelectView<unknown>}>()

/**
 * The native `<select>` that carries a picker's committed selection, or its custom text, into its form, if it has the
 * `form` option. It stays the same object for as long as it means the same. `isNew` says that the field is being made
 * in the browser, and not taken over from a server, so that on a page with many it may start with fewer options.
 */
export function hiddenSelectView<Item>(
  widget: PickerWidget<Item>,
  isNew?: boolean,
): HiddenSelectView<Item> | undefined {
  const snapshot = widget.getSnapshot()
  const {selection, whole} = snapshot.context
  const {form, multiple, disabled, readOnly, isItemDisabled} = widget.getOptions()
  if (process.env.NODE_ENV !== 'production') {
    widget.mistakes?.called('hiddenSelect')
    widget.mistakes?.add('form', () =>
      widget.getOptions().form
        ? undefined
        : '`<HiddenSelect>` draws nothing without the option `form: formField({name})`.',
    )
  }
  if (!form) return undefined
  const [customText, isPicking] = [customTextOf(snapshot.context), isAboutToPick(snapshot)]
  const {name, required, form: formId, autoComplete, nativePicker} = fieldOf(snapshot)
  const wakefulness = (autoComplete ?? 'off') !== 'off' || nativePicker ? 'awake' : wakefulnessOf(widget, isNew)
  const inputs: unknown[] = [
    wakefulness,
    selection,
    customText,
    isPicking,
    whole,
    multiple,
    disabled,
    readOnly,
    name,
    required,
    formId,
    autoComplete,
    nativePicker,
    coverStyles.get(widget.parts),
  ]
  if (wakefulness === 'awake' && listsEveryItem(snapshot)) inputs.push(isItemDisabled)
  let known = views.get(widget)
  if (!known || !same(inputs, known.inputs)) {
    known = {inputs, view: makeView(widget, customText, isPicking, wakefulness)}
  }
  views.set(widget, known)
  // It was made from this widget, so it has this widget's items.
  return known.view as HiddenSelectView<Item>
}

/** Markup from a server may have been autofilled, or restored by Back or a reload, before the script arrived. */
function wasSetBeforeHydration(select: Element): boolean {
  return !!select.querySelector('[selected]') && (isRevisit(select.ownerDocument) || select.matches(':autofill'))
}

/** For each field that has been synced: the options that stand in for those that its framework has yet to draw. */
const stopgaps = /* @__PURE__ */ new WeakMap<Element, Element[]>()

/**
 * Gives the native field the view's value, whether or not the view has been drawn. The selected options become the
 * default ones too, so that a form's reset changes nothing behind the chart's back.
 */
export function syncHiddenSelect<Item>(widget: PickerWidget<Item>, view: HiddenSelectView<Item> | undefined): void {
  const select = widget.parts.get('hiddenSelect')
  if (!select || !view) return
  const earlier = stopgaps.get(select)
  stopgaps.set(select, [])
  if (!earlier && wasSetBeforeHydration(select)) {
    adoptNativeValue(widget)
    if (hiddenSelectView(widget) !== view) return
  }
  for (const option of earlier ?? []) option.remove()

  // The browser may check the field before its framework has drawn it.
  select.toggleAttribute('required', !!view.props.required)
  const undrawn = new Set([view.value].flat())
  for (const option of select.querySelectorAll('option')) mark(option, undrawn.delete(option.value))
  const added = [...undrawn].map((value) => Object.assign(select.ownerDocument.createElement('option'), {value}))
  for (const option of added) mark(select.appendChild(option), true)
  stopgaps.set(select, added)
}

function mark(option: HTMLOptionElement, selected: boolean): void {
  option.toggleAttribute('selected', selected)
  if (option.selected !== selected) option.selected = selected
}
