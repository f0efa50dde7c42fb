import {type CreateFeature, type Feature, type PickerOptions, plainGroups, type SourceFeature} from '@detent/core'
import {creatable, floating, matchText, remote, windowed} from '@detent/dom'
import {overImplied} from '../paint-parts'
import {keyOf, sectionOf} from './field/option-list'
import {type Field, type FieldState, isSelect, type OptionItem} from './field/types'
import {loadJson} from './json-source'
import {type EnhanceSelectOptions, hasSource, isSearchable, separatorsIn} from './options'

/** Beyond this many items, only the visible rows are drawn. */
export const mostWithoutWindowing = 200
export const defaultSeparators = [',']

/** What the picker's options are made from, beside the caller's. */
export interface Inputs {
  field: Field
  state: FieldState
  /** Whether a server has given more items than are drawn without windowing. */
  hasLongAnswer: boolean
  features: Feature[]
  choose(items: readonly OptionItem[], cause: {type: string}): void
}

const groupOf = ({group}: OptionItem): string | undefined => group
const itemFromText = (text: string): OptionItem => ({value: text, label: text})

function createIn(given: EnhanceSelectOptions, {element}: Field): CreateFeature<OptionItem> | undefined {
  const isText = !isSelect(element)
  const {create = isText} = given
  if (!create || !isSearchable(given)) return undefined
  const separators = separatorsIn(given) ?? (isText ? defaultSeparators : undefined)
  // What is typed in a text input is its value, with or without a separator after it.
  return create === true ? creatable(itemFromText, {separators, onLeave: isText}) : {...create, separators}
}

function sourceIn(
  {src, queryParam = 'q', minLength}: EnhanceSelectOptions,
  {element}: Field,
): SourceFeature<OptionItem> | undefined {
  return src ? remote(loadJson(element, src, queryParam), {minLength, key: `${queryParam} ${src}`}) : undefined
}

function selectionOptions(given: EnhanceSelectOptions, {field, state, choose}: Inputs): PickerOptions<OptionItem> {
  if (state.multiple) {
    return {
      multiple: true,
      selectedItems: state.selected,
      // A person cannot deselect a disabled option of a native select either.
      isItemLocked: (item) => field.isDisabled(item) || !!given.isItemLocked?.(item),
      onSelectedItemsChange(change) {
        choose(change.selectedItems ?? [], change)
        given.onSelectedItemsChange?.(change)
      },
    }
  }
  return {
    selectedItem: state.selected[0] ?? null,
    maxSelected: undefined,
    onSelectedItemChange(change) {
      const item = change.selectedItem && !field.standsForNone(change.selectedItem) ? change.selectedItem : null
      if (!item && !state.canBeEmptied) return
      choose(item ? [item] : [], change)
      if (item || state.selected.length) given.onSelectedItemChange?.({...change, selectedItem: item})
    },
  }
}

/** The options of the picker that shows a field. */
export function pickerOptionsFor(given: EnhanceSelectOptions, inputs: Inputs): PickerOptions<OptionItem> {
  const {field, state, hasLongAnswer, features} = inputs
  const {element} = field
  // The rest are options of the picker too.
  const {src, queryParam, minLength, create, separators, search, selectAll, ...passed} = given
  const isRemote = hasSource(given)
  const defaults = {
    filter: isSearchable(given) && !isRemote ? matchText({rank: true}) : undefined,
    source: sourceIn(given, field),
    position: floating(),
    groups: state.hasSections || isRemote ? plainGroups(groupOf, {toSection: sectionOf, separators: false}) : undefined,
    virtual: hasLongAnswer || state.items.length > mostWithoutWindowing ? windowed() : undefined,
  }
  return {
    ...overImplied(defaults, passed),
    ...selectionOptions(given, inputs),
    items: state.items,
    itemToKey: keyOf,
    create: createIn(given, field),
    features: [...(given.features ?? []), ...features],
    disabled: given.disabled || element.disabled || element.matches(':disabled'),
    readOnly: given.readOnly || state.readOnly,
    isItemDisabled: (item, index) => !!item.disabled || field.isDisabled(item) || !!given.isItemDisabled?.(item, index),
  }
}
