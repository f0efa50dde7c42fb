/**
 * The shape of a tree whose items are numbered in reading order, each before the items inside it. So a branch's
 * descendants are one stretch of numbers, and nothing has to recurse.
 */
export interface Outline {
  readonly size: number
  /** The index of the branch that holds this item, or -1. */
  parentOf(index: number): number
  /** The index that follows the item's last descendant. */
  endOf(index: number): number
  isBranch(index: number): boolean
  /** The top level is 1. */
  levelOf(index: number): number
  /** The item's place among its siblings, from 0. */
  orderOf(index: number): number
  /** How many items this one holds directly. For -1, how many there are at the top level. */
  childCountOf(index: number): number
  /** The item's index in the whole tree, where this is the outline of a part. */
  sourceOf(index: number): number
}

/** It keeps typed arrays, since a search makes an outline for each key, perhaps of 100,000 items. */
export function outlineOf(parents: ArrayLike<number>, sources?: ArrayLike<number>): Outline {
  const size = parents.length
  const [ends, levels, orders] = [new Int32Array(size), new Uint16Array(size), new Int32Array(size)]
  /** Each count lies one place further on, which leaves the first for the top level. */
  const childCounts = new Int32Array(size + 1)
  for (let index = 0; index < size; index++) {
    const parent = parents[index] ?? -1
    const order = childCounts[parent + 1] ?? 0
    levels[index] = parent < 0 ? 1 : (levels[parent] ?? 0) + 1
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
    parentOf: (index) => parents[index] ?? -1,
    endOf: (index) => ends[index] ?? size,
    isBranch: (index) => index >= 0 && !!childCounts[index + 1],
    levelOf: (index) => levels[index] ?? 0,
    orderOf: (index) => orders[index] ?? 0,
    childCountOf: (index) => childCounts[index + 1] ?? 0,
    sourceOf: (index) => sources?.[index] ?? index,
  }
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
  const end = index < 0 ? outline.size : outline.endOf(index)
  for (let child = index + 1; child < end; child = outline.endOf(child)) children.push(child)
  return children
}
