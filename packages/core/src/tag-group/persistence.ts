import type {PersistenceRules} from '../engine/persistence'
import {itemSet} from '../list/item-set'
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
    selection: saveItems(context.selection.items(), givenItemsOf(context)),
    activeIndex: context.activeIndex,
  }),
  restore: ({selection, activeIndex}, fresh) => ({
    ...fresh,
    selection: itemSet(restoreItems(selection, givenItemsOf(fresh)), fresh.options()),
    activeIndex,
  }),
}
