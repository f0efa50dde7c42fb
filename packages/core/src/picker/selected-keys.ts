import type {ItemKey} from '../list/items'
import type {PickerContext} from './context'

export interface SingleKey<Item> {
  /** The key of the committed selection, whether or not its item has arrived. */
  selectedKey: ItemKey<Item> | null
}

export interface MultipleKeys<Item> {
  /** The keys of the committed selection, whether or not their items have arrived. */
  selectedKeys: ItemKey<Item>[]
}

/** The selection by key of either kind of picker, for code that serves both. */
export type KeyedSelection<Item> = Partial<SingleKey<Item> & MultipleKeys<Item>>

/** `selectedKey`, or `selectedKeys` with `multiple`. */
export function selectedKeysOf<Item>({
  options,
  selection,
}: Pick<PickerContext<Item>, 'options' | 'selection'>): KeyedSelection<Item> {
  // `ItemKey` says what the default `itemToKey` gives.
  const keys = selection.keys() as ItemKey<Item>[]
  return options().multiple ? {selectedKeys: keys} : {selectedKey: keys[0] ?? null}
}
