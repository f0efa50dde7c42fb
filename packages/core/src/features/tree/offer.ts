import type {RowList} from '../../list/rows'
import type {Forest} from './forest'
import {type Outline, outlineOf} from './outline'

/** The part of a forest that is on offer, whether or not its branches are open. */
export interface Offer {
  readonly forest: Forest
  readonly outline: Outline
  /** The index of an item of the forest, or -1 if it is not on offer. */
  indexOfSource(source: number): number
  /** The item's index in the list of matches, or -1 if it is there only for the sake of another. */
  matchOf(index: number): number
  /** Whether a search has found something inside this item. */
  leadsToMatch(index: number): boolean
}

export const wholeOffer = (forest: Forest): Offer => ({
  forest,
  outline: forest.outline,
  indexOfSource: (source) => source,
  matchOf: (index) => index,
  leadsToMatch: () => false,
})

/**
 * The matches under their ancestors. A branch that matches, and has no match inside, keeps all that it holds, so that
 * it can still be opened and chosen.
 */
export function offerOf(forest: Forest, matches: RowList<unknown>): Offer {
  const found = matches.search()?.found
  if (!found) return wholeOffer(forest)
  const whole = forest.outline
  // By index in the forest. The first two hold an index plus one, so that 0 stands for none.
  const [ranks, indices, leads] = [new Int32Array(whole.size), new Int32Array(whole.size), new Uint8Array(whole.size)]
  for (let rank = 0; rank < matches.itemCount; rank++) {
    const source = found[rank] ?? 0
    ranks[source] = rank + 1
    for (let parent = whole.parentOf(source); parent >= 0 && !leads[parent]; parent = whole.parentOf(parent)) {
      leads[parent] = 1
    }
  }

  const [sources, parents] = [new Int32Array(whole.size), new Int32Array(whole.size)]
  const indexOfSource = (source: number): number => (source < 0 ? 0 : (indices[source] ?? 0)) - 1
  let size = 0
  let keptUntil = 0
  for (let source = 0; source < whole.size; ) {
    if (ranks[source] && !leads[source]) keptUntil = Math.max(keptUntil, whole.endOf(source))
    if (leads[source] || source < keptUntil) {
      sources[size] = source
      parents[size] = indexOfSource(whole.parentOf(source))
      indices[source++] = ++size
    } else source = whole.endOf(source)
  }

  const outline = outlineOf(parents.subarray(0, size), sources)
  return {
    forest,
    outline,
    indexOfSource,
    matchOf: (index) => (ranks[outline.sourceOf(index)] ?? 0) - 1,
    leadsToMatch: (index) => !!leads[outline.sourceOf(index)],
  }
}

export const itemOnOffer = ({forest, outline}: Offer, index: number): unknown => forest.items[outline.sourceOf(index)]
