import fc from 'fast-check'
import {aSetup, pool} from './random-setups'

/** Which item of the pool holds which, by index. One whose parent is absent stands at the top. */
const parents = [undefined, 0, 0, 2, undefined, 4, 3]

export const isInside = (inner, outer, present) =>
  present.includes(parents[inner]) && (parents[inner] === outer || isInside(parents[inner], outer, present))
export const indexInPool = (item) => pool.findIndex(({id}) => id === item.id)

export const holdsOthers = (item, {shape, items}) =>
  shape === 'tree' && items.some((inner) => isInside(inner, indexInPool(item), items))

/** The options that give a setup its shape. `itemsAt` gives the items with these indices. */
export function shapeOptions(setup, features, itemsAt, load) {
  const {shape, items: present} = setup
  if (shape === 'grid') return {features: [features.grid({columns: setup.columns})]}
  if (shape === 'mentions') {
    const triggers = {'@': {}, '#': {source: features.remote(load, {debounce: 0})}}
    return {features: [features.mentions({triggers})]}
  }
  if (shape !== 'tree') return {}
  const children = (item) => itemsAt(present.filter((index) => parents[index] === indexInPool(item)))
  return {
    items: itemsAt(present.filter((index) => !present.includes(parents[index]))),
    features: [features.tree({children, expanded: setup.expanded, leavesOnly: setup.leavesOnly})],
  }
}

const setupOf = (fields, fit = (setup) => setup) =>
  fc.tuple(aSetup, fc.record(fields)).map(([setup, more]) => fit({...setup, ...more}))

export const aTreeSetup = setupOf(
  {shape: fc.constant('tree'), expanded: fc.constantFrom(false, true, ['0', 'twin']), leavesOnly: fc.boolean()},
  // These three are leaves in every tree, as an owner's selection has to be.
  (setup) => ({...setup, groups: undefined, source: undefined, selected: setup.selected.filter(isAlwaysLeaf)}),
)

export const isAlwaysLeaf = (index) => !parents.includes(index)

export const aGridSetup = setupOf({shape: fc.constant('grid'), columns: fc.integer({min: 1, max: 3})})

export const aMentionsSetup = setupOf({shape: fc.constant('mentions')}, (setup) => ({
  ...setup,
  ...{kind: 'combobox', multiple: false, selected: [], controls: {...setup.controls, selection: undefined}},
  ...{confirm: undefined, create: undefined, source: undefined, allowCustomText: undefined, autocomplete: undefined},
}))

export const aMention = fc.constantFrom('@', '@a', 'x @ap', 'x @ap y', '#', '#e', '@a #', 'a@p', '@zz', '(@e)', '')
