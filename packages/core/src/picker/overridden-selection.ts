import {type ItemSet, itemSet} from '../list/item-set'
import {same} from '../list/items'
import type {PickerContext} from './context'
import type {PickerEventFields} from './events'
import {knowing, selectionOfKeys} from './selected-keys'

const overridesKeys = (state: object): boolean => 'selectedKey' in state || 'selectedKeys' in state

export const overridesSelection = (state: object): boolean =>
  'selectedItem' in state || 'selectedItems' in state || overridesKeys(state)

const listOf = (one: unknown, many?: readonly unknown[]): readonly unknown[] => many ?? (one == null ? [] : [one])

/** The selection after an `override`, which may give it by item, by key or not at all. */
export function overriddenSelection(
  context: PickerContext<unknown>,
  {state, fromOutside, awaiting}: PickerEventFields,
): ItemSet<unknown> {
  const {selection, options} = context
  if (!overridesSelection(state)) return selection
  if (overridesKeys(state)) return selectionOfKeys(context, listOf(state.selectedKey, state.selectedKeys))
  const items = listOf(state.selectedItem, state.selectedItems)
  if (!awaiting || fromOutside) return itemSet(items, options())
  // A `stateReducer` sees only items, so it takes away no key that has none.
  if (same(items, awaiting.items())) return awaiting
  return options().multiple ? selection.without(selection.items()).with(items) : itemSet(items, options())
}

/** That selection, and the items to keep at hand for its keys. */
export function overriddenChoice(
  context: PickerContext<unknown>,
  event: PickerEventFields,
): Partial<PickerContext<unknown>> {
  const selection = overriddenSelection(context, event)
  return {selection, knownItems: overridesKeys(event.state) ? knowing(context, selection.items()) : context.knownItems}
}
