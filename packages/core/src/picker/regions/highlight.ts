import {and, stateIn} from 'xstate'
import type {Region} from '../../engine/region'
import {isEditable} from '../../widget/options'
import {answerOf} from '../ask-features'
import {type Highlight, shownSelection} from '../context'
import type {PickerEventFields} from '../events'
import {
  canHighlight,
  defaultHighlight,
  highlightAt,
  highlightedRow,
  positionAfterMove,
  seekFromEnd,
} from '../navigation'
import {isSearchableSelect} from '../typed-text'
import {type Context, onEach, region, tell, update, when} from './region'

const pageSize = 10
const distances: Partial<Record<string, number>> = {
  'key.down': 1,
  'key.up': -1,
  'key.pageDown': pageSize,
  'key.pageUp': -pageSize,
}
const directionsFromEnd: Partial<Record<string, number>> = {'key.home': 1, 'key.end': -1}
const opensInPlace = ['key.enter', 'key.space', 'key.altDown']

export const targetOf = ({list}: Context, {position, index}: PickerEventFields): number =>
  position ?? list.positionOf(index)

const enabledOrNone = (context: Context, position: number): Highlight<unknown> =>
  highlightAt(context, canHighlight(context, position) ? position : -1)

function afterMove(context: Context, {type, extend}: PickerEventFields): Highlight<unknown> {
  const distance = distances[type]
  // While there are pages to load, the last row is not the end.
  const wraps = context.options().loop && !extend && !(distance === 1 && answerOf(context)?.hasMore)
  const position = distance
    ? positionAfterMove(context, distance, wraps)
    : seekFromEnd(context, directionsFromEnd[type] ?? 1)
  return highlightAt(context, position)
}

/** A screen reader in browse mode keeps the arrow keys for reading until a row or a search field has its focus. */
const needsFirstRow = (context: Context, by: string): boolean =>
  context.kind === 'select' && opensInPlace.includes(by) && !isSearchableSelect(context)

function defaultOrFirst(context: Context, wantsFirst = context.highlight.isUnasked): Highlight<unknown> {
  const fallback = defaultHighlight(context)
  if (!wantsFirst || fallback.position >= 0) return fallback
  const first = seekFromEnd(context, 1)
  return {...highlightAt(context, first), awaitsRows: first < 0, isUnasked: true}
}

/** A highlight that was set while closed, else the selection, else the default, else the end that the key enters. */
function onOpening(context: Context, by: string): Highlight<unknown> {
  const {list, highlight, selection} = context
  if (by === 'override' && context.options().highlightedIndex !== undefined) return highlight
  const fromEnd = directionsFromEnd[by]
  if (fromEnd) return highlightAt(context, seekFromEnd(context, fromEnd))
  if (highlightedRow(context) && highlight.index !== context.options().defaultHighlightedIndex) return highlight
  const selected = selection.size ? list.positionOf(list.indexOf(selection.items()[0])) : -1
  if (canHighlight(context, selected)) return highlightAt(context, selected)
  if (by === 'key.character') return highlightAt(context, -1)
  const fallback = defaultOrFirst(context, needsFirstRow(context, by))
  const step = distances[by]
  return step && fallback.position < 0 && list.rowCount ? highlightAt(context, seekFromEnd(context, step)) : fallback
}

function atSameIndex(context: Context): Highlight<unknown> {
  return enabledOrNone(context, context.list.positionOf(context.highlight.index))
}

function onSameItem(context: Context): Highlight<unknown> {
  const row = context.highlight.list.rowAt(context.highlight.position)
  const position = row ? context.list.follow(row) : -1
  return position < 0 ? atSameIndex(context) : enabledOrNone(context, position)
}

function overridden(context: Context, {state, position, fromOutside}: PickerEventFields): Highlight<unknown> {
  const {list, highlight} = context
  const index = state.highlightedIndex ?? -1
  // A proposal that is accepted late may name a row that has been disabled since.
  if (position !== undefined) {
    return enabledOrNone(context, list.indexAt(position) === index ? position : list.positionOf(index))
  }
  // A row that is no item has no index, so only a position can keep the highlight on it.
  const kept = highlight.list === list && !fromOutside ? highlight.position : -1
  const at = kept >= 0 && list.indexAt(kept) === index ? kept : list.positionOf(index)
  return {
    list,
    index,
    position: at,
    awaitsRows: highlight.awaitsRows && at < 0,
    isUnasked: highlight.isUnasked && !fromOutside && at === kept,
  }
}

const place = (where: (context: Context, event: PickerEventFields) => Highlight<unknown>) =>
  update((context, event) => ({highlight: where(context, event)}))

const overrides = (placedBy?: string) =>
  when((_, event) => 'highlightedIndex' in event.state && (!placedBy || event.placedBy === placedBy))

const vanish = {guard: 'onNoRow', target: 'none'} as const
const placedByPerson = {always: [{guard: 'listChanged', actions: 'followItem'}, vanish]} as const

export const highlight: Region = region({
  guards: {
    isOpen: stateIn('#open'),
    openedByKey: when((_, {by}) => distances[by] || directionsFromEnd[by]),
    openedWithoutTyping: when((_, {by}) => by !== 'input.change'),
    foundARow: when((context, event) => targetOf(context, event) >= 0),
    onAnotherRow: and([
      stateIn('#open'),
      when(
        (context, event) => enabledOrNone(context, targetOf(context, event)).position !== context.highlight.position,
      ),
    ]),
    onARow: when(({highlight}) => highlight.position >= 0),
    typesOverHighlight: when((context) => context.highlight.position >= 0 && isEditable(context)),
    onNoRow: when(({highlight}) => highlight.position < 0 && highlight.index < 0),
    onDisabledRow: when((context) => context.highlight.position >= 0 && !highlightedRow(context)),
    listChanged: when(({highlight, list}) => highlight.list !== list),
    rowsArrived: when(({highlight, list}) => highlight.awaitsRows && highlight.list !== list),
    entersListbox: when((context) => context.kind === 'listbox' && !highlightedRow(context)),
    overridesKeyboard: overrides('keyboard'),
    overridesPointer: overrides('pointer'),
    overridesHighlight: overrides(),
  },
  actions: {
    tellMoved: tell((context, {extend}) => ({type: 'moved', extend, row: highlightedRow(context)})),
    move: place(afterMove),
    highlightOnOpening: place((context, {by}) => onOpening(context, by)),
    highlightOnFocus: place((context) => onOpening(context, 'key.down')),
    highlightDefault: place((context) => defaultOrFirst(context)),
    highlightTarget: place((context, event) => enabledOrNone(context, targetOf(context, event))),
    clearHighlight: place((context) => highlightAt(context, -1)),
    followItem: place(onSameItem),
    keepPlace: place((context) => {
      const row = context.highlight.list.rowAt(context.highlight.position)
      // The popup opens on the selection, and that is an item rather than a place.
      if (row?.kind === 'item' && !context.query && shownSelection(context).has(row.item)) return onSameItem(context)
      const kept = atSameIndex(context)
      return kept.position < 0 ? defaultOrFirst(context) : {...kept, isUnasked: context.highlight.isUnasked}
    }),
    overrideHighlight: place(overridden),
  },
  node: {
    initial: 'none',
    on: {
      ...onEach(['key.down', 'key.up', 'key.home', 'key.end', 'key.pageDown', 'key.pageUp'], {
        guard: 'isOpen',
        target: '.keyboard',
        actions: ['tellMoved', 'move'],
      }),
      opened: [
        {guard: 'openedByKey', target: '.keyboard', actions: 'highlightOnOpening'},
        {guard: 'openedWithoutTyping', target: '.default', actions: 'highlightOnOpening'},
      ],
      sought: {guard: 'foundARow', target: '.keyboard', actions: 'highlightTarget'},
      // Otherwise the highlight would first be looked for among all the new matches, only to be replaced.
      'input.change': {guard: 'typesOverHighlight', target: '.none', actions: 'clearHighlight'},
      queried: {target: '.default', actions: 'highlightDefault'},
      completed: {target: '.keyboard', actions: 'highlightTarget'},
      focus: {guard: 'entersListbox', target: '.default', actions: 'highlightOnFocus'},
      ...onEach(['item.hover', 'item.click'], {
        guard: 'onAnotherRow',
        target: '.pointer',
        actions: 'highlightTarget',
      }),
      'call.setHighlightedIndex': {target: '.keyboard', actions: 'highlightTarget'},
      closed: {target: '.none', actions: 'clearHighlight'},
      blur: {guard: 'onARow', target: '.none', actions: 'clearHighlight'},
      'options.change': {guard: 'onDisabledRow', actions: 'followItem'},
      override: [
        {guard: 'overridesKeyboard', target: '.keyboard', actions: 'overrideHighlight'},
        {guard: 'overridesPointer', target: '.pointer', actions: 'overrideHighlight'},
        {guard: 'overridesHighlight', target: '.default', actions: 'overrideHighlight'},
      ],
    },
    states: {
      none: {always: {guard: 'rowsArrived', target: 'default', actions: 'highlightDefault'}},
      default: {always: [{guard: 'listChanged', actions: 'keepPlace'}, vanish]},
      keyboard: {id: 'keyboard', ...placedByPerson},
      pointer: {...placedByPerson, on: {'menu.leave': {target: 'none', actions: 'clearHighlight'}}},
    },
  },
})
