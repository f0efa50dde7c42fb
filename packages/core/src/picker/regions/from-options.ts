import type {Action} from '../../engine/region'
import {stateFromOptions} from '../../engine/state'
import {assertArray} from '../../list/items'
import {isEditable} from '../../widget/options'
import {only, refreshed} from '../choices'
import {relisted} from '../context'
import {canHighlight} from '../navigation'
import type {PickerState} from '../state'
import {type Context, tell, update} from './region'

function stateFrom(context: Context, ...prefixes: ('' | 'initial' | 'default')[]): Partial<PickerState<unknown>> {
  const options = context.options()
  const nothingSelected = options.multiple ? {selectedItems: []} : {selectedItem: null}
  const blank: PickerState<unknown> = {highlightedIndex: -1, isOpen: false, inputValue: '', ...nothingSelected}
  const state = {
    highlightedIndex: -1,
    isOpen: false,
    ...nothingSelected,
    ...stateFromOptions(blank, options, ...prefixes),
  }
  const isControlled = (key: keyof PickerState<unknown>): boolean => prefixes.includes('') && options[key] !== undefined
  if (!isControlled('highlightedIndex') && !canHighlight(context, context.list.positionOf(state.highlightedIndex))) {
    state.highlightedIndex = -1
  }
  if (!isControlled('selectedItems') && options.multiple) {
    assertArray(state.selectedItems, 'initialSelectedItems')
    return {...state, selectedItems: only(context, state.selectedItems).items()}
  }
  return state
}

export const start: Action = tell((context) => ({
  type: 'override',
  state: stateFrom(context, '', 'initial', 'default'),
  fromOutside: true,
}))

export const resetToDefaults: Action = tell((context) => ({
  type: 'override',
  state: stateFrom({...context, ...relisted(context, {query: ''})}, 'default'),
  fromOutside: true,
}))

/** Takes new options, or new items from a feature. A controlled selection stays the caller's own. */
export const takeItems: Action = update((before) => {
  const context = {...before, ...relisted(before), wasEditable: isEditable(before)}
  const {selectedItem, selectedItems, multiple} = context.options()
  if ((multiple ? selectedItems : selectedItem) !== undefined) return context
  const selection = context.whole === before.whole ? context.selection : refreshed(context)
  return {...context, selection: selection.size > 1 && !multiple ? only(context, selection.items()) : selection}
})
