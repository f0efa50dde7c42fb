import type {Action} from '../../engine/region'
import {nameFor, optionFor, stateFromOptions} from '../../engine/state'
import {awaitsItems} from '../../list/item-set'
import {assertArray} from '../../list/items'
import {isEditable} from '../../widget/options'
import {limitOf, only} from '../choices'
import {relisted} from '../context'
import type {PickerEvent} from '../events'
import {canHighlight} from '../navigation'
import {knowing, selectionNames, selectionOfKeys} from '../selected-keys'
import type {PickerState} from '../state'
import {type Context, tell, update} from './region'

type Prefix = '' | 'initial' | 'default'

/** The selection that the first of these options gives, by item or by key. Only a controlled one may break the limit. */
function selectionFrom(context: Context, prefixes: Prefix[]): object {
  const options = context.options()
  const [byItem, byKey] = selectionNames(options)
  for (const prefix of prefixes) {
    const [items, keys] = [optionFor(options, prefix, byItem), optionFor(options, prefix, byKey)]
    const [name, given] = items === undefined ? [byKey, keys] : [byItem, items]
    if (given === undefined) continue
    if (!prefix || !options.multiple) return {[name]: given}
    assertArray(given, nameFor(prefix, name))
    return {[name]: name === byKey ? [...new Set(given)].slice(0, limitOf(context)) : only(context, given).items()}
  }
  return {[byItem]: options.multiple ? [] : null}
}

function stateFrom(context: Context, ...prefixes: Prefix[]): Partial<PickerState<unknown>> {
  const options = context.options()
  const blank = {highlightedIndex: -1, isOpen: false}
  const state = {...blank, ...stateFromOptions({...blank, inputValue: ''}, options, ...prefixes)}
  const isControlled = prefixes.includes('') && options.highlightedIndex !== undefined
  if (!isControlled && !canHighlight(context, context.list.positionOf(state.highlightedIndex))) {
    state.highlightedIndex = -1
  }
  return {...state, ...selectionFrom(context, prefixes)}
}

export const startingEvent = (context: Context): PickerEvent<unknown> => ({
  type: 'override',
  state: stateFrom(context, '', 'initial', 'default'),
  fromOutside: true,
})

export const start: Action = tell(startingEvent)

export const resetToDefaults: Action = tell((context) => ({
  type: 'override',
  state: stateFrom({...context, ...relisted(context, {query: ''})}, 'default'),
  fromOutside: true,
}))

/** Takes new options, or new items from a feature. A selection that is controlled by item stays the caller's own. */
export const takeItems: Action = update((before) => {
  const context = {...before, ...relisted(before), wasEditable: isEditable(before)}
  const options = context.options()
  const isTooMany = !options.multiple && context.selection.keyCount > 1
  const mayDiffer = context.whole !== before.whole || awaitsItems(context.selection) || isTooMany
  if (options[selectionNames(options)[0]] !== undefined || !mayDiffer) return context
  // Each key gets the list's own version of its item, whose label may be newer.
  const selection = selectionOfKeys(context, context.selection.keys().slice(0, isTooMany ? 1 : Infinity))
  const {draft, knownItems} = context
  return {
    ...context,
    selection,
    draft: draft && awaitsItems(draft) ? selectionOfKeys({...context, selection: draft}, draft.keys()) : draft,
    knownItems: knownItems && knowing(context, selection.items()),
  }
})
