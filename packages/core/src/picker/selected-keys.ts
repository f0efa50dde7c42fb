import type {Changes, Step} from '../engine/chart'
import {sameByKey} from '../engine/state'
import {Awaited, awaitsItems, entrySet, type ItemSet, itemSet} from '../list/item-set'
import {type ItemKey, keyAsText, same} from '../list/items'
import type {PickerContext} from './context'
import type {ResolvedOptions} from './options'
import type {PickerTypes} from './snapshot'

// The selection by key. The state has no key for it: the options here are other names for `selectedItem` and
// `selectedItems`, which can also say what has no item yet.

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

type Context = PickerContext<unknown>
type Options = ResolvedOptions<unknown>

/** The names of the selection in this kind of picker. */
export const selectionNames = ({multiple}: {multiple?: boolean}) =>
  multiple ? (['selectedItems', 'selectedKeys'] as const) : (['selectedItem', 'selectedKey'] as const)

/** `selectedKey`, or `selectedKeys` with `multiple`. */
export function selectedKeysOf<Item>({
  options,
  selection,
}: Pick<PickerContext<Item>, 'options' | 'selection'>): KeyedSelection<Item> {
  // `ItemKey` says what the default `itemToKey` gives.
  const keys = selection.keys() as ItemKey<Item>[]
  return options().multiple ? {selectedKeys: keys} : {selectedKey: keys[0] ?? null}
}

/** The keys that control the selection, if any do. Where items are given too, those win. */
function controllingKeys(options: Options): unknown {
  const [byItem, byKey] = selectionNames(options)
  return options[byItem] === undefined ? options[byKey] : undefined
}

/** For a selection that is controlled by key, its keys: in the very form of the option, if they agree with it. */
export function keysAsControlled(context: Context): object {
  const options = context.options()
  const [[, name], given] = [selectionNames(options), controllingKeys(options)]
  if (given === undefined) return {}
  const held = selectedKeysOf(context)[name]
  return {[name]: sameByKey(name, held, given, options.itemToKey) ? given : held}
}

/** A key, and the number or the text that it may stand for. */
const formsOf = (key: unknown): unknown[] =>
  typeof key === 'string' && keyAsText(Number(key)) === key ? [key, Number(key)] : [key, keyAsText(key)]

/** A selection of these keys, each with the newest item that the picker knows for it. */
export function selectionOfKeys<Item>(context: PickerContext<Item>, keys: readonly unknown[]): ItemSet<Item> {
  const {whole, selection, knownItems} = context
  const options = context.options()
  const wanted = new Set(keys.flatMap(formsOf))
  const lacking = new Set(keys)
  const found = new Map<unknown, Item>()
  function consider(item: Item): void {
    const key = options.itemToKey(item)
    if (!wanted.delete(key)) return
    found.set(key, item)
    lacking.delete(key)
  }
  for (let index = 0; index < whole.itemCount && lacking.size; index++) consider(whole.itemAt(index))
  for (const set of [selection, knownItems]) set?.items().forEach(consider)

  const set = entrySet(
    keys.map((key) => found.get(key) ?? found.get(formsOf(key)[1]) ?? new Awaited(key)),
    options,
  )
  return same(set.items(), selection.items()) && same(set.keys(), selection.keys()) ? selection : set
}

/**
 * Keeps these items, and those that are selected, at hand. A key may come back to one that is in no list by then: a
 * pick that its owner accepts late, a created item, or the default of a form that is reset.
 */
export function knowing<Item>(context: PickerContext<Item>, items: readonly Item[]): ItemSet<Item> {
  const {selection, knownItems, options} = context
  return itemSet([], options()).with([...items, ...selection.items(), ...(knownItems?.items() ?? [])])
}

/** The selection that a step asked for, before controlled options had their say. */
export function wantedSelectionOf<Item>({before, after}: Step<PickerTypes<Item>>): ItemSet<Item> {
  const {proposal} = after.context
  const uncontrolled = proposal === before.context.proposal ? undefined : proposal?.().snapshot
  return (uncontrolled ?? after).context.selection
}

/** Adds a change of the keys to what the callbacks are told. An item that arrives for a key is no change. */
export function withKeyChanges(changes: Changes, step: Step<PickerTypes<unknown>>, options: Options): Changes {
  const [byItem, byKey] = selectionNames(options)
  const given = controllingKeys(options)
  const [old, selection] = [step.before.context.selection, wantedSelectionOf(step)]
  const keysOf = (set: ItemSet<unknown>): unknown => selectedKeysOf({options: () => options, selection: set})[byKey]
  if (given === undefined && !awaitsItems(old)) {
    return changes[byItem] ? {...changes, [byKey]: [keysOf(old), keysOf(selection)]} : changes
  }

  const [from, to] = [given === undefined ? keysOf(old) : given, keysOf(selection)]
  const {[byItem]: _, ...others} = changes
  if (sameByKey(byKey, from, to, options.itemToKey)) {
    // The owner of a controlled text still has to be asked for the label.
    const hasArrived = selection.size > old.size && same(old.keys(), selection.keys(), keyAsText)
    if (hasArrived && options.inputValue === undefined) delete others.inputValue
    return others
  }
  if (!same(old.items(), selection.items(), options.itemToKey)) others[byItem] = [old.items(), step.wanted[byItem]]
  return {...(given === undefined ? changes : others), [byKey]: [from, to]}
}
