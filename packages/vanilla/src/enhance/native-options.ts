import {collapseSpaces} from '../markup-items'

/** One `<option>` of an enhanced select. */
export interface OptionItem {
  value: string
  label: string
  /** The label of its `<optgroup>`. */
  group?: string
  /** An item from `creatable` has none until it is picked, when an option is added for it. */
  option?: HTMLOptionElement
}

/** What a native select holds now. */
export interface NativeOptions {
  /** The options on offer. */
  items: OptionItem[]
  selected: OptionItem[]
  /** The first option, where it only stands for no choice. */
  placeholder?: HTMLOptionElement
}

const groupOf = (option: HTMLOptionElement): HTMLOptGroupElement | null => option.closest('optgroup')
const isUnseen = (element: HTMLElement | null): boolean => !!element?.hidden || element?.style.display === 'none'

export const isHidden = (option: HTMLOptionElement): boolean => isUnseen(option) || isUnseen(groupOf(option))
export const isDisabled = (option?: HTMLOptionElement): boolean =>
  !!option && (option.disabled || !!groupOf(option)?.disabled)
export const labelOf = (option: HTMLOptionElement): string =>
  collapseSpaces(option.getAttribute('label') || (option.textContent ?? ''))

function placeholderOf({options: [first], multiple}: HTMLSelectElement): HTMLOptionElement | undefined {
  if (!first || groupOf(first)) return undefined
  const isPrompt = !multiple && first.disabled && first.hasAttribute('selected') && !first.hasAttribute('value')
  return !first.value || isPrompt ? first : undefined
}

/** Returns what reads the select. An option that says the same as last time gives the same item. */
export function createOptionReader(select: HTMLSelectElement): () => NativeOptions {
  const known = new WeakMap<HTMLOptionElement, OptionItem>()

  function itemOf(option: HTMLOptionElement): OptionItem {
    const [label, group] = [labelOf(option), collapseSpaces(groupOf(option)?.getAttribute('label') ?? '') || undefined]
    const item = known.get(option)
    if (item?.value === option.value && item.label === label && item.group === group) return item
    const fresh = {value: option.value, label, ...(group && {group}), option}
    known.set(option, fresh)
    return fresh
  }

  return () => {
    const placeholder = placeholderOf(select)
    const read: NativeOptions = {items: [], selected: [], placeholder}
    for (const option of select.options) {
      if (option === placeholder) continue
      const item = itemOf(option)
      if (!isHidden(option)) read.items.push(item)
      if (option.selected) read.selected.push(item)
    }
    return read
  }
}

/** A person can go back to no choice only where the native element would let them. */
export const canBeEmptied = ({multiple}: HTMLSelectElement, {placeholder}: NativeOptions): boolean =>
  multiple || (!!placeholder && !placeholder.disabled && !isHidden(placeholder))

/** Selects just these items. It returns whether that changed anything. */
export function selectNatively(select: HTMLSelectElement, read: NativeOptions, items: readonly OptionItem[]): boolean {
  if (!items.length && !canBeEmptied(select, read)) return false
  const added = ({value, label}: OptionItem): HTMLOptionElement =>
    select.appendChild(Object.assign(select.ownerDocument.createElement('option'), {value, textContent: label}))
  const wanted = new Set(items.map((item) => (item.option && select.contains(item.option) ? item.option : added(item))))
  if (!wanted.size && !select.multiple && read.placeholder) wanted.add(read.placeholder)
  const wrong = [...select.options].filter((option) => option.selected !== wanted.has(option))
  for (const option of wrong) if (select.multiple || wanted.has(option)) option.selected = wanted.has(option)
  // An option that was added to an empty select has selected itself.
  return !!wrong.length || items.some(({option}) => !option)
}
