import type {ItemSet} from '../../list/item-set'
import {createMemo} from '../../list/memo'
import {type PickerContext, shownSelection} from '../../picker/context'
import type {Forest} from './forest'
import {itemOnOffer, type Offer} from './offer'
import type {Outline} from './outline'

type Context = PickerContext<unknown>

/** How much of a branch is selected. */
export interface Tally {
  selected: number
  leaves: number
  /** A disabled leaf that is not selected does not keep a branch from being checked, since nobody could select it. */
  checked: boolean | 'mixed'
}

const flags = /* @__PURE__ */ createMemo()
const leafCounters = /* @__PURE__ */ createMemo()
const selectedCounters = /* @__PURE__ */ createMemo()

/** Whether each item of the forest is selected. Keys are read once for each selection, and not for each query. */
export function selectedFlags(forest: Forest, selection: ItemSet<unknown>): Uint8Array {
  return flags(selection, [forest], () => {
    const selected = new Uint8Array(forest.items.length)
    for (let source = 0; source < selected.length; source++)
      if (selection.has(forest.items[source])) selected[source] = 1
    return selected
  })
}

/** Returns what counts such leaves in any branch in constant time, from running totals. */
function counterOf(outline: Outline, counts: (index: number) => unknown): (branch: number) => number {
  const totals = new Int32Array(outline.size + 1)
  for (let index = 0, total = 0; index < outline.size; index++) {
    if (!outline.isBranch(index) && counts(index)) total++
    totals[index + 1] = total
  }
  return (branch) => (totals[outline.endOf(branch)] ?? 0) - (totals[branch] ?? 0)
}

/** The tally of a branch's leaves on offer, or for -1 of them all. There is none while nothing in it is selected. */
export function tallyOf(context: Context, offer: Offer, branch: number): Tally | undefined {
  const selection = shownSelection(context)
  if (!selection.size) return
  const {outline, forest} = offer
  const {isItemDisabled} = context.options()
  const leavesIn = leafCounters(outline, [], () => counterOf(outline, () => true))
  const selectedIn = selectedCounters(selection, [outline], () => {
    const selected = selectedFlags(forest, selection)
    return counterOf(outline, (index) => selected[outline.sourceOf(index)])
  })

  function hasLeafToSelect(): boolean {
    for (let index = Math.max(0, branch); index < outline.endOf(branch); ) {
      const isDone = selectedIn(index) === leavesIn(index) || isItemDisabled?.(itemOnOffer(offer, index), index)
      if (isDone) index = outline.endOf(index)
      else if (!outline.isBranch(index++)) return true
    }
    return false
  }

  const [selected, leaves] = [selectedIn(branch), leavesIn(branch)]
  if (!selected) return
  const isDisabled = branch >= 0 && isItemDisabled?.(itemOnOffer(offer, branch), branch)
  return {selected, leaves, checked: selected < leaves && (isDisabled || hasLeafToSelect()) ? 'mixed' : true}
}
