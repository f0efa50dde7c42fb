import {assertArray} from '../list/items'
import type {TagGroupStore} from './types'

export interface TagGroupActions<Item> {
  /** Adds a tag at this index, or last. An item that is there already is not added twice. */
  addItem(item: Item, index?: number): void
  /** Removes the tag that has this item's key. */
  removeItem(item: Item): void
  /** Replaces the tags. */
  setItems(items: readonly Item[]): void
  /** Makes this tag the tab stop. */
  setActiveIndex(index: number): void
  /** Returns the tags to `defaultItems`, or to none. */
  reset(): void
}

export function tagGroupActions<Item>({send}: TagGroupStore<Item>): TagGroupActions<Item> {
  return {
    addItem: (item, index) => send({type: 'call.addItem', item, index}),
    removeItem: (item) => send({type: 'call.removeItem', item}),
    setItems(items) {
      assertArray(items, 'setItems(items)')
      send({type: 'call.setItems', items})
    },
    setActiveIndex: (index) => send({type: 'call.setActiveIndex', index}),
    reset: () => send({type: 'call.reset'}),
  }
}
