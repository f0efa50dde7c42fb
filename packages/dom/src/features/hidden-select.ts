import type {Feature, PickerSnapshot} from '@detent/core'
import {visuallyHidden} from '../elements'
import type {PickerWidget} from '../picker-widget'
import type {Props} from '../props'

declare const process: {env: {NODE_ENV?: string}}

export interface FormFieldOptions {
  name: string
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
  /** The empty option that stands for no selection has none. */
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

export const fieldOf = <Item>({context}: PickerSnapshot<Item>): Partial<FormFieldOptions> & Feature => ({
  ...context.options().form,
})

export const listsEveryItem = <Item>(snapshot: PickerSnapshot<Item>): boolean =>
  snapshot.context.whole.itemCount <= mostOptions &&
  (!snapshot.context.options().multiple || !!fieldOf(snapshot).nativePicker)

function optionsOf<Item>(snapshot: PickerSnapshot<Item>): HiddenOption<Item>[] {
  const {whole, selection} = snapshot.context
  const {itemToKey, itemToString, isItemDisabled, multiple} = snapshot.context.options()
  const options = new Map<string, HiddenOption<Item>>()
  function add(item: Item, index: number): void {
    const [key, label, selected] = [itemToKey(item), itemToString(item), selection.has(item)]
    const value = typeof key === 'object' ? label : String(key)
    // A form leaves out an option that is disabled, even when it is selected.
    const disabled = !selected && !!isItemDisabled?.(item, index)
    if (selected || !options.has(value)) options.set(value, {value, label, selected, disabled, item})
  }
  if (!multiple) options.set('', {value: '', label: '', selected: !selection.size, disabled: false})
  if (listsEveryItem(snapshot)) for (let index = 0; index < whole.itemCount; index++) add(whole.itemAt(index), index)
  for (const item of selection.items()) add(item, -1)
  return [...options.values()]
}

function makeView<Item>(widget: PickerWidget<Item>): HiddenSelectView<Item> {
  const snapshot = widget.getSnapshot()
  const {name, required, form, autoComplete} = fieldOf(snapshot)
  const {multiple, disabled, readOnly} = widget.getOptions()
  const options = optionsOf(snapshot)
  const values = options.flatMap(({value, selected}) => (selected ? [value] : []))

  function onChange(event: Event): void {
    // The hidden part is a select, and its options are in the order of `options`.
    const native = (event.target as HTMLSelectElement).options
    const items = options.flatMap(({item}, index) => (native[index]?.selected && item !== undefined ? [item] : []))
    if (!readOnly) widget.send({type: 'form.change', items})
    // A change that is refused brings no render to put the field back.
    queueMicrotask(() => syncHiddenSelect(widget, hiddenSelectView(widget)))
  }

  const props = {
    ...{name, required, form, autoComplete, multiple, disabled, onChange},
    'data-part': 'hidden-select',
    'aria-hidden': true,
    tabIndex: -1,
    style: {...visuallyHidden, ...coverStyles.get(widget.parts)},
    ref: widget.parts.ref('hiddenSelect'),
  }
  return {props, value: multiple ? values : (values[0] ?? ''), options}
}

const views = /* @__PURE__ */ new WeakMap<object, {inputs: unknown[]; view: HiddenSelectView<unknown>}>()

/**
 * The native `<select>` that carries a picker's committed selection into its form, if it has the `form` option. It
 * stays the same object while only the highlight or the text changes.
 */
export function hiddenSelectView<Item>(widget: PickerWidget<Item>): HiddenSelectView<Item> | undefined {
  const {selection, whole} = widget.getSnapshot().context
  const {form, multiple, disabled, readOnly, isItemDisabled} = widget.getOptions()
  if (process.env.NODE_ENV !== 'production') widget.mistakes?.called('hiddenSelect')
  if (!form) return undefined
  const inputs: unknown[] = [
    selection,
    whole,
    multiple,
    disabled,
    readOnly,
    JSON.stringify(form),
    coverStyles.get(widget.parts),
  ]
  if (listsEveryItem(widget.getSnapshot())) inputs.push(isItemDisabled)
  let known = views.get(widget)
  if (!known || inputs.some((input, index) => input !== known?.inputs[index])) known = {inputs, view: makeView(widget)}
  views.set(widget, known)
  // It was made from this widget, so it has this widget's items.
  return known.view as HiddenSelectView<Item>
}

/** Makes the selected options the default ones too, so that a form's reset changes nothing behind the chart's back. */
export function syncHiddenSelect<Item>(widget: PickerWidget<Item>, view: HiddenSelectView<Item> | undefined): void {
  const native = widget.parts.get('hiddenSelect')?.querySelectorAll('option') ?? []
  native.forEach((option, index) => {
    const selected = !!view?.options[index]?.selected
    option.toggleAttribute('selected', selected)
    if (option.selected !== selected) option.selected = selected
  })
}
