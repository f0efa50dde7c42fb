import {createMemo} from '../../list/memo'
import type {RowList} from '../../list/rows'
import type {Forest} from './forest'
import {type Outline, partOf, type WholeOutline} from './outline'

/** The part of a forest that is on offer, whether or not its branches are open. */
export interface Offer {
  readonly forest: Forest
  readonly outline: Outline
  /** For an item of the forest: its index in the list of matches, or -1 if it is no match. */
  matchOf(source: number): number
  /** For an item of the forest: whether a search has found something inside it. */
  leadsToMatch(source: number): boolean
}

/** What a search has found so far, by index in the forest. Each entry is a count of matches, or 0 for never. */
interface Marks {
  /** How many matches have been marked. */
  count: number
  /** How many there were with this item. */
  ranks: Int32Array
  /** How many there were with the first inside this item. */
  leads: Int32Array
}

/** The first rows of a long search share their task with the key, so the others wait for its end. */
const mostWhileSearching = 500

const marksBySearch = /* @__PURE__ */ createMemo()

/** Marks the matches that are new since the last call, so that the work is sliced along with the search. */
export function markMatches({outline}: Forest, matches: RowList<unknown>): Marks | undefined {
  const search = matches.search()
  if (!search) return
  const {size, parents} = outline
  const marks = marksBySearch(search, [outline], () => ({
    count: 0,
    ranks: new Int32Array(size),
    leads: new Int32Array(size),
  }))
  const [{found}, {ranks, leads}] = [search, marks]
  for (let rank = marks.count + 1; rank <= matches.itemCount; rank++) {
    const source = found[rank - 1] ?? 0
    ranks[source] = rank
    for (let parent = parents[source] ?? -1; parent >= 0 && !leads[parent]; parent = parents[parent] ?? -1) {
      leads[parent] = rank
    }
  }
  marks.count = Math.max(marks.count, matches.itemCount)
  return marks
}

/**
 * The first so many matches under their ancestors. A branch that matches, and has no match inside, keeps all that it
 * holds, so that it can still be opened and chosen.
 */
function sourcesKept({size, ends}: WholeOutline, {ranks, leads}: Marks, count: number): Int32Array {
  const sources = new Int32Array(size)
  let kept = 0
  for (let source = 0; source < size; ) {
    const lead = leads[source] || Infinity
    const end = lead <= count ? source + 1 : (ends[source] ?? size)
    if (lead > count && (ranks[source] || Infinity) > count) source = end
    while (source < end) sources[kept++] = source++
  }
  return sources.subarray(0, kept)
}

export const wholeOffer = (forest: Forest): Offer => ({
  forest,
  outline: forest.outline,
  matchOf: (source) => source,
  leadsToMatch: () => false,
})

export function offerOf(forest: Forest, matches: RowList<unknown>): Offer {
  const marks = markMatches(forest, matches)
  if (!marks) return wholeOffer(forest)
  // The search goes on, and a list never changes.
  const itemCount = matches.search()?.done ? matches.itemCount : Math.min(matches.itemCount, mostWhileSearching)
  const soFar = (rank = 0): number => (rank <= itemCount ? rank : 0)
  return {
    forest,
    outline: partOf(forest.outline, sourcesKept(forest.outline, marks, itemCount)),
    matchOf: (source) => soFar(marks.ranks[source]) - 1,
    leadsToMatch: (source) => soFar(marks.leads[source]) > 0,
  }
}

export const itemOnOffer = ({forest, outline}: Offer, index: number): unknown => forest.items[outline.sourceOf(index)]
