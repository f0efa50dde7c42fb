import {type ChartSnapshot, type Proposal, withAmendments} from '../engine/amend'
import {assemble, type ChartMachine} from '../engine/assemble'
import type {Chart, Store} from '../engine/store'
import {itemSet} from '../list/item-set'
import {assertArray} from '../list/items'
import type {EventsOf, FieldsOf, LifeCyclePayloads, TagPayloads} from '../picker/events'
import {type AmendOption, type WidgetOptions, type WithDefaults, withDefaults} from '../picker/options'
import {type Region, tell, update, when} from '../picker/regions/region'
import {type StateOptions, stateFromOptions, type TagGroupState} from '../picker/state'
import {activeTagOf, type TagContext, tags} from './tags-region'

interface Payloads<Item> extends TagPayloads, LifeCyclePayloads<TagGroupState<Item>> {
  'call.addItem': {item: Item; index?: number}
  'call.removeItem': {item: Item}
  'call.setItems': {items: readonly Item[]}
  'call.reset': Record<never, never>
}

export type TagGroupEvent<Item> = EventsOf<Payloads<Item>>
export type TagGroupEventType = keyof Payloads<unknown>

export type TagGroupOptions<Item> = WidgetOptions<Item> &
  StateOptions<TagGroupState<Item>, TagGroupEventType> &
  AmendOption<TagGroupState<Item>, TagGroupEvent<Item>>

export type ResolvedTagGroupOptions<Item> = WithDefaults<TagGroupOptions<Item>, Item>

export interface TagGroupContext<Item> extends TagContext<Item> {
  kind: 'tagGroup'
  options(): ResolvedTagGroupOptions<Item>
  proposal?(): Proposal<TagGroupState<Item>>
}

export interface TagGroupTypes<Item> {
  options: TagGroupOptions<Item>
  resolved: ResolvedTagGroupOptions<Item>
  state: TagGroupState<Item>
  context: TagGroupContext<Item>
  event: TagGroupEvent<Item>
}

export type TagGroupSnapshot<Item> = ChartSnapshot<TagGroupContext<Item>>
export type TagGroupMachine = ChartMachine<TagGroupContext<unknown>, TagGroupEvent<unknown>, TagGroupOptions<unknown>>
export type TagGroupChart = Chart<TagGroupTypes<unknown>> & {machine: TagGroupMachine}
export type TagGroupStore<Item> = Store<TagGroupTypes<Item>>

type Context = TagGroupContext<unknown>
type Fields = FieldsOf<Payloads<unknown>>

function resolve(options: TagGroupOptions<unknown> = {}): ResolvedTagGroupOptions<unknown> {
  for (const name of ['items', 'initialItems', 'defaultItems'] as const) {
    if (options[name] !== undefined) assertArray(options[name], name)
  }
  return {...withDefaults<unknown, TagGroupOptions<unknown>>(options), loop: options.loop ?? true}
}

const stateOf = ({context}: TagGroupSnapshot<unknown>): TagGroupState<unknown> => ({
  activeIndex: context.activeIndex,
  items: context.selection.items(),
})

const takeState = (...prefixes: ('' | 'initial' | 'default')[]) =>
  tell<Context>(({options}) => {
    const {items = [], activeIndex = items.length ? 0 : -1} = stateFromOptions<TagGroupState<unknown>>(
      {activeIndex: -1, items: []},
      options(),
      ...prefixes,
    )
    return {type: 'override', state: {activeIndex, items}}
  })

const setTags = (to: (context: Context, event: Fields) => readonly unknown[]) =>
  update<Context, Fields>((context, event) => {
    const selection = itemSet(to(context, event), context.options())
    return {selection, activeIndex: activeTagOf({...context, selection})}
  })

function createTagGroupChart(): TagGroupChart {
  const on = {
    'call.addItem': {guard: 'isNewItem', actions: 'addItem'},
    'call.removeItem': {actions: 'removeItem'},
    'call.setItems': {actions: 'setItems'},
    'call.reset': {actions: 'resetToDefaults'},
    override: {guard: 'overridesItems', actions: 'overrideItems'},
  }
  const items: Region = {
    guards: {
      isNewItem: when<Context, Fields>(({selection}, {item}) => !selection.has(item)),
      overridesItems: when<Context, Fields>((_, {state}) => state.items),
      hasItems: when<Context>(({selection}) => selection.size),
      hasNoItems: when<Context>(({selection}) => !selection.size),
    },
    actions: {
      addItem: setTags(({selection}, {item, index = selection.size}) => [
        ...selection.items().slice(0, index),
        item,
        ...selection.items().slice(index),
      ]),
      removeItem: setTags(({selection}, {item}) => selection.without([item]).items()),
      setItems: setTags(({options}, {items}) => itemSet([], options()).with(items).items()),
      overrideItems: setTags((_, {state}) => state.items ?? []),
      resetToDefaults: takeState('default'),
    },
    node: {
      initial: 'empty',
      on,
      states: {
        empty: {always: {guard: 'hasItems', target: 'some'}},
        some: {always: {guard: 'hasNoItems', target: 'empty'}},
      },
    },
  }
  const machine = assemble<Context, TagGroupEvent<unknown>, TagGroupOptions<unknown>>({
    id: 'tagGroup',
    context(input): Context {
      const resolved = resolve(input)
      return {kind: 'tagGroup', options: () => resolved, selection: itemSet([], resolved), activeIndex: -1}
    },
    start: takeState('', 'initial', 'default'),
    regions: {items, tags},
  })
  return {machine: withAmendments(machine, {stateOf}), resolve, stateOf}
}

export const tagGroupChart: TagGroupChart = /* @__PURE__ */ createTagGroupChart()
