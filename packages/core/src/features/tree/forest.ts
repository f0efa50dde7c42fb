import {type ItemReaders, maxItems} from '../../list/items'
import {SHORT_LIST} from '../../list/slices'
import type {TreeOptions} from './options'
import {childrenOf, outlineOf, type WholeOutline} from './outline'

/** Every item of a picker's tree, in reading order. */
export interface Forest {
  readonly items: readonly unknown[]
  readonly outline: WholeOutline
  /** The arrays that were read, by the index of their branch. */
  readonly childArrays: ReadonlyMap<number, readonly unknown[]>
}

type Children = TreeOptions<unknown>['children']

/** It stops a tree that makes its children up without end. */
const deepest = 1000
/** Pickers may share their items and nest them in different ways. */
const forestsKept = 4

/** Names the item that contains itself, if a key comes twice on the way down. Otherwise it gives the other reason. */
function refuse(path: unknown[], {itemToKey, itemToString}: ItemReaders<unknown>, reason = ''): never {
  const keys = path.map((item) => itemToKey(item))
  const again = keys.findIndex((key, at) => keys.indexOf(key) < at)
  if (again < 0) throw new RangeError(`Detent: in \`tree\`, ${reason}`)
  const loop = path.slice(keys.indexOf(keys[again]), again + 1).map((item) => itemToString(item))
  throw new TypeError(`Detent: in \`tree\`, “${loop[0]}” contains itself (${loop.join(' > ')}). Check \`children\`.`)
}

function readForest(roots: readonly unknown[], children: Children, readers: ItemReaders<unknown>): Forest {
  const items: unknown[] = []
  const parents: number[] = []
  const childArrays = new Map<number, readonly unknown[]>()
  /** The branches that are being read, from the top down. */
  const path = new Set<unknown>()
  const labelOf = (item: unknown): string => `“${readers.itemToString(item)}”`

  function read(siblings: readonly unknown[], parent: number): void {
    childArrays.set(parent, siblings)
    for (const item of siblings) {
      parents.push(parent)
      if (items.push(item) > maxItems)
        refuse([...path], readers, `${labelOf(item)} is past the limit of 2,000,000 items.`)
      const inner = children(item) ?? undefined
      if (inner !== undefined && !Array.isArray(inner)) {
        throw new TypeError(`Detent: in \`tree\`, \`children\` must give an array or nothing for ${labelOf(item)}.`)
      }
      if (!inner?.length) continue
      if (path.has(item) || path.size + 1 >= deepest) {
        refuse([...path, item], readers, `the items in ${labelOf(item)} lie deeper than the limit of 1,000 levels.`)
      }
      path.add(item)
      read(inner, items.length - 1)
      path.delete(item)
    }
  }

  read(roots, -1)
  return {items, childArrays, outline: outlineOf(Int32Array.from(parents))}
}

/** Whether reading the tree again would give this forest. It may run on every render. */
function stillHolds(known: Known, roots: readonly unknown[], children: Children): boolean {
  const {items, outline, childArrays} = known.forest
  // Reading each leaf of a large tree would cost every key milliseconds. A new array of roots asks for that.
  const trustsLeaves = roots === known.roots && items.length > SHORT_LIST

  function holdsSame(parent: number, inner: ReturnType<Children>): boolean {
    if (inner?.length !== outline.childCountOf(parent)) return false
    if (trustsLeaves && inner === childArrays.get(parent)) return true
    return childrenOf(outline, parent).every((child, order) => items[child] === inner[order])
  }

  return (
    holdsSame(-1, roots) &&
    outline.branches.every((branch) => holdsSame(branch, children(items[branch]))) &&
    (trustsLeaves || items.every((item, index) => outline.isBranch(index) || !children(item)?.length))
  )
}

interface Known {
  forest: Forest
  /** The last array of roots, and the functions that are known to make the forest of it. */
  roots: readonly unknown[]
  checked: WeakSet<Children>
}

const knownForests = /* @__PURE__ */ new WeakMap<object, Known[]>()

/** The same forest for as long as the roots and the function give the same items, however often they are written anew. */
export function forestOf(roots: readonly unknown[], children: Children, readers: ItemReaders<unknown>): Forest {
  // An array that is written inline is new on every render, and its first item is not.
  const key = (typeof roots[0] === 'object' && roots[0]) || roots
  const earlier = knownForests.get(key) ?? []
  const isChecked = (each: Known): boolean =>
    each.roots === roots && each.checked.has(children) && each.forest.outline.childCountOf(-1) === roots.length
  const found = earlier.find(isChecked) ?? earlier.find((each) => stillHolds(each, roots, children))
  const known: Known =
    found?.roots === roots
      ? found
      : {forest: found?.forest ?? readForest(roots, children, readers), roots, checked: new WeakSet()}
  known.checked.add(children)
  knownForests.set(key, [known, ...earlier.filter((each) => each !== found)].slice(0, forestsKept))
  return known.forest
}

/** Whether two forests of the same items nest them alike. */
export const haveSameShape = (one: Forest, other: Forest): boolean =>
  one === other ||
  (one.items.length === other.items.length &&
    one.items.every((_, index) => one.outline.parentOf(index) === other.outline.parentOf(index)))
