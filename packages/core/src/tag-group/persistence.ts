import type {PersistenceRules} from '../engine/persistence'
import {conditionsOfItems, restoreItems, type SavedItem, saveItems} from '../list/saved-items'
import type {TagGroupContext} from './types'

type Context = TagGroupContext<unknown>

function givenItemsOf({options}: Context): readonly unknown[] {
  const {items, initialItems, defaultItems} = options()
  return items ?? initialItems ?? defaultItems ?? []
}

export const tagGroupPersistence: PersistenceRules<Context, {selection: SavedItem[]; activeIndex: number}> = {
  conditionsOf: (context) => conditionsOfItems(givenItemsOf(context), context.options()),
  save: (context) => ({
    selection: saveItems(context.selection, givenItemsOf(context)),
    activeIndex: context.activeIndex,
  }),
  restore: ({selection, activeIndex}, fresh) => ({
    ...fresh,
    selection: restoreItems(selection, givenItemsOf(fresh), fresh.options()),
    activeIndex,
  }),
}
