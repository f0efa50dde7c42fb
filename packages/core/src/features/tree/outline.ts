import {countBelow} from '../../list/bisect'

/**
 * The shape of a tree whose items are numbered in reading order, each before the items inside it. So a branch's
 * descendants are one stretch of numbers, and nothing has to recurse.
 */
export interface Outline {
  readonly size: number
  /** The index of the branch that holds this item, or -1. */
  parentOf(index: number): number
  /** The index that follows the item's last descendant. For -1, the size. */
  endOf(index: number): number
  isBranch(index: number): boolean
  /** The item's place among its siblings, from 0. */
  orderOf(index: number): number
  /** How many items this one holds directly. For -1, how many there are at the top level. */
  childCountOf(index: number): number
  /** In the outline of a part, the index that each item has in the whole tree. */
  readonly sources?: Int32Array
  sourceOf(index: number): number
  /** The index of an item of the whole tree, or -1 if it is not in this part. */
  indexOfSource(source: number): number
}

/** The outline of a whole tree, with the arrays behind it for the loops that run over all of it on a key. */
export interface WholeOutline extends Outline {
  readonly parents: Int32Array
  readonly ends: Int32Array
  /** The indices of the branches, ascending. */
  readonly branches: readonly number[]
}

export function outlineOf(parents: Int32Array): WholeOutline {
  const size = parents.length
  const [ends, orders] = [new Int32Array(size), new Int32Array(size)]
  /** Each count lies one place further on, which leaves the first for the top level. */
  const childCounts = new Int32Array(size + 1)
  const branches: number[] = []
  for (let index = 0; index < size; index++) {
    const parent = parents[index] ?? -1
    const order = childCounts[parent + 1] ?? 0
    if (parent >= 0 && !order) branches.push(parent)
    orders[index] = order
    childCounts[parent + 1] = order + 1
  }
  for (let index = size - 1; index >= 0; index--) {
    const parent = parents[index] ?? -1
    const end = ends[index] || index + 1
    ends[index] = end
    if (parent >= 0) ends[parent] ||= end
  }
  return {
    size,
    parents,
    ends,
    branches,
    parentOf: (index) => parents[index] ?? -1,
    endOf: (index) => ends[index] ?? size,
    isBranch: (index) => index >= 0 && !!childCounts[index + 1],
    orderOf: (index) => orders[index] ?? 0,
    childCountOf: (index) => childCounts[index + 1] ?? 0,
    sourceOf: (index) => index,
    indexOfSource: (source) => (source < size ? source : -1),
  }
}

/**
 * The outline of some items of a tree, among which are the ancestors of each and a child of each branch. A search
 * makes one for each key, so it works its answers out only when it is asked.
 */
export function partOf(whole: Outline, sources: Int32Array): Outline {
  const siblings = new Map<number, number[]>()

  function childrenIn(parent: number): number[] {
    const children = siblings.get(parent) ?? childrenOf(part, parent)
    siblings.set(parent, children)
    return children
  }

  const part: Outline = {
    size: sources.length,
    sources,
    parentOf: (index) => part.indexOfSource(whole.parentOf(part.sourceOf(index))),
    endOf: (index) =>
      index < 0 || part.isBranch(index) ? countBelow(sources, whole.endOf(part.sourceOf(index))) : index + 1,
    isBranch: (index) => whole.isBranch(part.sourceOf(index)),
    orderOf: (index) => countBelow(childrenIn(part.parentOf(index)), index),
    childCountOf: (index) => childrenIn(index).length,
    sourceOf: (index) => sources[index] ?? -1,
    indexOfSource(source) {
      const index = countBelow(sources, source)
      return sources[index] === source ? index : -1
    },
  }
  return part
}

/** The branches around an item, from the nearest outwards. */
export function ancestorsOf(outline: Outline, index: number): number[] {
  const ancestors: number[] = []
  for (let parent = outline.parentOf(index); parent >= 0; parent = outline.parentOf(parent)) ancestors.push(parent)
  return ancestors
}

/** The items that this one holds directly. For -1, those at the top level. */
export function childrenOf(outline: Outline, index: number): number[] {
  const children: number[] = []
  const end = outline.endOf(index)
  for (let child = index + 1; child < end; child = outline.endOf(child)) children.push(child)
  return children
}
