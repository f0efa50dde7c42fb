import {type ItemReaders, maxItems} from '../../list/items'
import type {TreeOptions} from './options'
import {type Outline, outlineOf} from './outline'

/** Every item of a picker's tree, in reading order. */
export interface Forest {
  readonly items: readonly unknown[]
  readonly outline: Outline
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
  /** The branches that are being read, from the top down. */
  const path = new Set<unknown>()
  const labelOf = (item: unknown): string => `“${readers.itemToString(item)}”`

  function read(siblings: readonly unknown[], parent: number): void {
    for (const item of siblings) {
      parents.push(parent)
      if (items.push(item) > maxItems) refuse([...path], readers, 'there are more items than the limit of 2,000,000.')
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
  return {items, outline: outlineOf(Int32Array.from(parents))}
}

/** Whether reading the tree again would give this forest. It allocates nothing, since it may run on every render. */
function stillHolds({items, outline}: Forest, roots: readonly unknown[], children: Children): boolean {
  for (let parent = -1; parent < items.length; parent++) {
    const inner = parent < 0 ? roots : children(items[parent])
    const count = inner?.length ?? 0
    if (count !== outline.childCountOf(parent)) return false
    for (let order = 0, child = parent + 1; order < count; order++, child = outline.endOf(child)) {
      if (inner?.[order] !== items[child]) return false
    }
  }
  return true
}

interface Known {
  forest: Forest
  /** For each function, the roots with which it is known to give the forest. */
  checked: WeakMap<Children, readonly unknown[]>
}

const knownForests = /* @__PURE__ */ new WeakMap<object, Known[]>()

/** The same forest for as long as the roots and the function give the same items, however often they are written anew. */
export function forestOf(roots: readonly unknown[], children: Children, readers: ItemReaders<unknown>): Forest {
  // An array that is written inline is new on every render, and its first item is not.
  const key = (typeof roots[0] === 'object' && roots[0]) || roots
  const earlier = knownForests.get(key) ?? []
  const isChecked = ({forest, checked}: Known): boolean =>
    checked.get(children) === roots && forest.outline.childCountOf(-1) === roots.length
  const known = earlier.find(isChecked) ??
    earlier.find(({forest}) => stillHolds(forest, roots, children)) ?? {
      forest: readForest(roots, children, readers),
      checked: new WeakMap(),
    }
  known.checked.set(children, roots)
  knownForests.set(key, [known, ...earlier.filter((each) => each !== known)].slice(0, forestsKept))
  return known.forest
}

/** Whether two forests of the same items nest them alike. */
export const haveSameShape = (one: Forest, other: Forest): boolean =>
  one === other ||
  (one.items.length === other.items.length &&
    one.items.every((_, index) => one.outline.parentOf(index) === other.outline.parentOf(index)))
