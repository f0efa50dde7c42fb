import {withAmendments} from '../engine/amend'
import {assemble} from '../engine/assemble'
import {type Region, tell, update, when} from '../engine/region'
import {stateFromOptions} from '../engine/state'
import {itemSet} from '../list/item-set'
import {assertArray} from '../list/items'
import {withDefaults} from '../widget/options'
import {activeTagOf, tags} from './tags-region'
import type {
  ResolvedTagGroupOptions,
  TagGroupChart,
  TagGroupContext,
  TagGroupEvent,
  TagGroupEventFields,
  TagGroupOptions,
  TagGroupSnapshot,
  TagGroupState,
} from './types'

type Context = TagGroupContext<unknown>
type Fields = TagGroupEventFields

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

export function createTagGroupChart(): TagGroupChart {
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
