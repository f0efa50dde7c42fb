import type {ItemSet} from '../../list/item-set'
import {keyAsText, same} from '../../list/items'
import {createMemo} from '../../list/memo'
import {limitOf} from '../../picker/choices'
import type {PickerContext} from '../../picker/context'
import {liesInDisabledBranch} from './disabled'
import type {Forest} from './forest'
import {itemOnOffer, type Offer, wholeOffer} from './offer'

// With `multiple`, a selection holds only leaves, and a branch stands for those inside it.

type Context = PickerContext<unknown>

/** The enabled leaves on offer in a branch. For -1, in the whole tree. */
export function enabledLeaves(context: Context, offer: Offer, branch: number): unknown[] {
  const {outline} = offer
  const {isItemDisabled} = context.options()
  const leaves: unknown[] = []
  if (liesInDisabledBranch(context, offer, branch)) return leaves
  for (let index = Math.max(0, branch), end = outline.endOf(branch); index < end; ) {
    const item = itemOnOffer(offer, index)
    if (isItemDisabled?.(item, index)) index = outline.endOf(index)
    else if (!outline.isBranch(index++)) leaves.push(item)
  }
  return leaves
}

const branchMaps = /* @__PURE__ */ createMemo()
const heldBranches = /* @__PURE__ */ createMemo()

/** The index in the forest of the branch with each key. A key that a leaf has too is the leaf's. */
function branchesByKey(forest: Forest, {options}: Context): Map<unknown, number> {
  return branchMaps(forest, [], () => {
    const {itemToKey} = options()
    const {items, outline} = forest
    const branches = new Map<unknown, number>()
    items.forEach((item, source) => void (outline.isBranch(source) && branches.set(itemToKey(item), source)))
    items.forEach((item, source) => void (outline.isBranch(source) || branches.delete(itemToKey(item))))
    return branches
  })
}

export const isBranchItem = (item: unknown, forest: Forest, context: Context): boolean =>
  branchesByKey(forest, context).has(context.options().itemToKey(item))

/** The first item of a set that is a branch. The chart asks after every event. */
export function branchIn(set: ItemSet<unknown> | undefined, forest: Forest, context: Context): unknown {
  if (!set?.size) return
  return heldBranches(set, [forest], () => {
    const [branches, {itemToKey}] = [branchesByKey(forest, context), context.options()]
    return set.items().find((item) => branches.has(itemToKey(item)))
  })
}

/** Whether the selection is just what a controlled option says, and so is not the picker's to change. */
export function isAsControlled({selection, options}: Context): boolean {
  const {selectedItems, selectedKeys, itemToKey} = options()
  const keys = selectedItems?.map((item) => itemToKey(item)) ?? selectedKeys
  return same(keys, selection.keys(), keyAsText)
}

/** The leaves that an item stands for: those on offer if it is, and otherwise all. */
export function leavesFor(item: unknown, offer: Offer, context: Context): unknown[] {
  const source = branchesByKey(offer.forest, context).get(context.options().itemToKey(item))
  if (source === undefined) return [item]
  const index = offer.outline.indexOfSource(source)
  return index < 0 ? enabledLeaves(context, wholeOffer(offer.forest), source) : enabledLeaves(context, offer, index)
}

/** The set with leaves in place of its branches. What it has keeps its room, where not all of them fit. */
export function withLeaves(set: ItemSet<unknown>, offer: Offer, context: Context): ItemSet<unknown> {
  if (branchIn(set, offer.forest, context) === undefined) return set
  const [byKey, {itemToKey}] = [branchesByKey(offer.forest, context), context.options()]
  const branches = set.items().filter((item) => byKey.has(itemToKey(item)))
  const leaves = branches.flatMap((branch) => leavesFor(branch, offer, context))
  return set.without(branches).with(leaves, limitOf(context))
}
