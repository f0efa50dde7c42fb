import type {ItemSet} from '../../list/item-set'
import {createMemo} from '../../list/memo'
import {type PickerContext, shownSelection} from '../../picker/context'
import type {Forest} from './forest'
import {itemOnOffer, type Offer} from './offer'

type Context = PickerContext<unknown>

/** How much of a branch is selected. */
export interface Tally {
  selected: number
  leaves: number
  /** A disabled leaf that is not selected does not keep a branch from being checked, since nobody could select it. */
  checked: boolean | 'mixed'
}

const flags = /* @__PURE__ */ createMemo()
const totalsBySelection = /* @__PURE__ */ createMemo()

/** Whether each item of the forest is selected. Keys are read once for each selection, and not for each query. */
export function selectedFlags(forest: Forest, selection: ItemSet<unknown>): Uint8Array {
  return flags(selection, [forest], () => {
    const selected = new Uint8Array(forest.items.length)
    for (let source = 0; source < selected.length; source++)
      if (selection.has(forest.items[source])) selected[source] = 1
    return selected
  })
}

/** Running totals over an outline: how many leaves, and how many selected ones, come before each index. */
function totalsOf(
  {forest, outline: {size, sources}}: Offer,
  selected: Uint8Array,
): Record<'leaves' | 'chosen', Int32Array> {
  const {ends} = forest.outline
  const [leaves, chosen] = [new Int32Array(size + 1), new Int32Array(size + 1)]
  for (let index = 0, leafCount = 0, chosenCount = 0; index < size; index++) {
    const source = sources ? (sources[index] ?? 0) : index
    if (ends[source] === source + 1) {
      leafCount++
      chosenCount += selected[source] ?? 0
    }
    leaves[index + 1] = leafCount
    chosen[index + 1] = chosenCount
  }
  return {leaves, chosen}
}

/** The tally of a branch's leaves on offer, or for -1 of them all. */
export function tallyOf(context: Context, offer: Offer, branch: number): Tally {
  const selection = shownSelection(context)
  const {outline, forest} = offer
  const {isItemDisabled} = context.options()
  const totals = totalsBySelection(selection, [outline], () => totalsOf(offer, selectedFlags(forest, selection)))
  const within =
    (running: Int32Array) =>
    (index: number): number =>
      (running[outline.endOf(index)] ?? 0) - (running[index] ?? 0)
  const [leavesIn, selectedIn] = [within(totals.leaves), within(totals.chosen)]

  function hasLeafToSelect(): boolean {
    for (let index = Math.max(0, branch); index < outline.endOf(branch); ) {
      const isDone = selectedIn(index) === leavesIn(index) || isItemDisabled?.(itemOnOffer(offer, index), index)
      if (isDone) index = outline.endOf(index)
      else if (!outline.isBranch(index++)) return true
    }
    return false
  }

  const [selected, leaves] = [selectedIn(branch), leavesIn(branch)]
  if (!selected) return {selected, leaves, checked: false}
  const isDisabled = branch >= 0 && isItemDisabled?.(itemOnOffer(offer, branch), branch)
  return {selected, leaves, checked: selected < leaves && (isDisabled || hasLeafToSelect()) ? 'mixed' : true}
}
