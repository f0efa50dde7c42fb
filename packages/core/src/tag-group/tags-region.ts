import {onEach, type Region, type RegionCheck, update, when} from '../engine/region'
import {awaitsItems, type ItemSet, itemSet} from '../list/item-set'
import type {ItemReaders} from '../list/items'
import type {EventsOf, FieldsOf, LifeCyclePayloads} from '../widget/events'
import {isEditable} from '../widget/options'
import type {TagPayloads} from './events'
import type {TagGroupState} from './types'

/** What the region needs, which a picker and a tag group both have. */
export interface TagContext<Item> {
  options(): ItemReaders<Item> & {disabled?: boolean; readOnly?: boolean; isItemLocked?(item: Item): boolean}
  selection: ItemSet<Item>
  draft?: ItemSet<Item>
  activeIndex: number
}

type Context = TagContext<unknown>
type Fields = FieldsOf<TagPayloads & LifeCyclePayloads<TagGroupState<unknown>>>

/** The active tag, where the tags may have become fewer since it was set. */
export const activeTagOf = ({activeIndex, selection}: {activeIndex: number; selection: {size: number}}): number =>
  Math.min(activeIndex, selection.size - 1)

const activate = (where: (active: number, last: number, event: Fields) => number) =>
  update<Context, Fields>((context, event) => {
    const last = context.selection.size - 1
    return {activeIndex: Math.max(-1, Math.min(event.to ?? where(activeTagOf(context), last, event), last))}
  })

/** The tag that the event removes, or -1. Backspace in the control passes over those that are locked. */
function indexToRemove(context: Context, {type, index}: Fields): number {
  const items = context.selection.items()
  const isFree = (item: unknown): boolean => !context.options().isItemLocked?.(item)
  if (type === 'tag.deleteLast') return items.findLastIndex(isFree)
  const wanted = type === 'tag.removeClick' ? index : activeTagOf(context)
  return wanted in items && isFree(items[wanted]) ? wanted : -1
}

const region: RegionCheck<Context, EventsOf<TagPayloads & LifeCyclePayloads<object>>> = (checked) => checked

/** Roving focus over tags, and their removal. */
export const tags: Region = region({
  guards: {
    hasTags: when<Context>(({selection}) => selection.size),
    isAnotherTag: when<Context, Fields>(({activeIndex}, {index}) => index !== activeIndex),
    canRemoveTag: when<Context, Fields>((context, event) => isEditable(context) && indexToRemove(context, event) >= 0),
    aTagIsActive: when<Context>(({activeIndex}) => activeIndex >= 0),
    noTagIsActive: when<Context>(({activeIndex}) => activeIndex < 0),
    overridesActiveTag: when<Context, Fields>((_, {state}) => 'activeIndex' in state),
  },
  actions: {
    activateTag: activate((_active, _last, {index}) => index),
    activateFirstTag: activate(() => 0),
    activateLastTag: activate((_active, last) => last),
    activatePreviousTag: activate((active, last, {wrap}) => (active > 0 ? active - 1 : wrap ? last : 0)),
    activateNextTag: activate((active, last, {wrap}) => (active < last ? active + 1 : wrap ? 0 : -1)),
    deactivateTags: activate(() => -1),
    removeTag: update<Context, Fields>((context, event) => {
      const index = indexToRemove(context, event)
      const {selection} = context
      const items = selection.items()
      const kept = items.filter((_, each) => each !== index)
      return {
        // By index where it can, since two tags may share a key.
        selection: awaitsItems(selection) ? selection.without([items[index]]) : itemSet(kept, context.options()),
        draft: context.draft?.without([items[index]]),
        activeIndex: context.activeIndex < 0 ? -1 : Math.min(index, kept.length - 1),
      }
    }),
    overrideActiveTag: update<Context, Fields>((_, {state}) => ({activeIndex: state.activeIndex})),
  },
  node: {
    initial: 'idle',
    on: {
      ...onEach(['tag.click', 'call.setActiveIndex'], {actions: 'activateTag'}),
      'tag.focus': {guard: 'isAnotherTag', actions: 'activateTag'},
      'tag.first': {guard: 'hasTags', actions: 'activateFirstTag'},
      ...onEach(['tag.enter', 'tag.last'], {guard: 'hasTags', actions: 'activateLastTag'}),
      'tag.previous': {guard: 'hasTags', actions: 'activatePreviousTag'},
      'tag.next': {guard: 'hasTags', actions: 'activateNextTag'},
      ...onEach(['tag.delete', 'tag.backspace', 'tag.deleteLast', 'tag.removeClick'], {
        guard: 'canRemoveTag',
        actions: 'removeTag',
      }),
      override: {guard: 'overridesActiveTag', actions: 'overrideActiveTag'},
    },
    states: {
      idle: {always: {guard: 'aTagIsActive', target: 'active'}},
      active: {
        always: {guard: 'noTagIsActive', target: 'idle'},
        on: onEach(['tag.leave', 'tag.blur'], {actions: 'deactivateTags'}),
      },
    },
  },
})
