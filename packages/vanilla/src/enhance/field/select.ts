import {createListReader, keyOf, type OptionList} from './option-list'
import {selectedIn} from './selectedness'
import type {Field, OptionItem} from './types'

/** In a longer list, only an option with a class is asked whether a stylesheet hides it. */
const mostStylesRead = 1000

const isDisabled = (option?: HTMLOptionElement): boolean =>
  !!option && (option.disabled || !!option.closest('optgroup')?.disabled)

/** An option for a server's item or a created one says so in its markup, so that a copy of the page knows it too. */
const isAdded = (option: HTMLOptionElement): boolean => option.hasAttribute('data-added')

/** The first option, where it stands for no choice. */
function placeholderOf({options, multiple}: HTMLSelectElement): HTMLOptionElement | undefined {
  const first = options[0]
  if (!first || first.closest('optgroup')) return undefined
  const isPrompt = !multiple && first.disabled && first.hasAttribute('selected') && !first.hasAttribute('value')
  return !first.value || isPrompt ? first : undefined
}

export function createSelectField(select: HTMLSelectElement): Field {
  const readList = createListReader()
  let wasOpened = false
  let list: OptionList
  let items: readonly OptionItem[]
  let placeholder: {item: OptionItem; isSelectable: boolean; isListed: boolean} | undefined
  /** The select knows what is selected, but not in which order the tags were added. */
  let order: readonly OptionItem[] = []

  function relist(): void {
    list = readList(select, wasOpened && select.length <= mostStylesRead)
    const option = placeholderOf(select)
    const item = option && list.byOption.get(option)
    const isShown = item === list.items[0]
    const isSelectable = isShown && !option?.disabled
    // To HTML, the first option of a required select is its placeholder label, which is never an answer.
    const isListed = isSelectable && !!item?.label && (select.multiple || !select.required)
    placeholder = item && {item, isSelectable, isListed}
    items = item && isShown && !isListed ? list.items.slice(1) : list.items
  }

  /** An empty select has no way back to no choice but to be empty again. */
  const hasOwnOptions = (): boolean => !!select.options[0] && !isAdded(select.options[0])
  const canBeEmptied = (): boolean => select.multiple || !!placeholder?.isSelectable || !hasOwnOptions()
  const isValue = (item: OptionItem): boolean => item !== placeholder?.item || (select.multiple && placeholder.isListed)

  function optionOf({option, value}: OptionItem): HTMLOptionElement | undefined {
    return option && list.byOption.has(option) ? option : list.byValue.get(String(value))?.option
  }

  function addOption({value, label, description, icon}: OptionItem): HTMLOptionElement {
    const option = Object.assign(select.ownerDocument.createElement('option'), {value, textContent: label})
    Object.assign(option.dataset, {added: ''}, description && {description}, icon && {icon})
    return select.appendChild(option)
  }

  /** A single select that came with no options falls back on any that it keeps, after a reset or in a copy. */
  function removeSpareOptions(wanted?: Set<HTMLOptionElement>): void {
    if (select.multiple || hasOwnOptions()) return
    for (const option of [...select.options]) if (isAdded(option) && !wanted?.has(option)) option.remove()
  }

  function inOrder(selected: OptionItem[]): OptionItem[] {
    const places = new Map(order.map((item, index) => [keyOf(item), index]))
    const placeOf = (item: OptionItem): number => places.get(keyOf(item)) ?? places.size
    order = selected.sort((a, b) => placeOf(a) - placeOf(b))
    return selected
  }

  function write(wantedItems: readonly OptionItem[]): boolean {
    if (!wantedItems.length && !canBeEmptied()) return false
    order = wantedItems
    const before = new Set(selectedIn(select))
    const selectedByValue = new Map([...before].map((option) => [option.value, option]))
    // A server's item stands for whichever option with its value is selected, so that no value is sent twice.
    const twinOf = (item: OptionItem) => (item.option ? undefined : selectedByValue.get(String(item.value)))
    const wanted = new Set(wantedItems.map((item) => twinOf(item) ?? optionOf(item) ?? addOption(item)))
    const none = placeholder && !isValue(placeholder.item) ? placeholder.item.option : undefined
    if (none && (select.multiple ? before.has(none) : !wanted.size)) wanted.add(none)
    removeSpareOptions(wanted)
    for (const option of before) if (select.multiple && !wanted.has(option)) option.selected = false
    for (const option of wanted) if (!option.selected) option.selected = true
    return wanted.size !== before.size || [...wanted].some((option) => !before.has(option))
  }

  relist()
  return {
    element: select,
    relist,
    relistStyles() {
      wasOpened = true
      if (list.hasClasses || select.length <= mostStylesRead) relist()
    },
    read: () => ({
      items,
      selected: inOrder(
        selectedIn(select)
          .flatMap((option) => list.byOption.get(option) ?? [])
          .filter(isValue),
      ),
      multiple: select.multiple,
      readOnly: false,
      prompt: select.dataset.placeholder ?? placeholder?.item.label ?? '',
      canBeEmptied: canBeEmptied(),
      hasSections: list.hasSections,
    }),
    write,
    isDisabled: (item) => isDisabled(optionOf(item)),
    standsForNone: (item) => !select.multiple && !!placeholder && optionOf(item) === placeholder.item.option,
    wasReset: () => removeSpareOptions(),
  }
}
