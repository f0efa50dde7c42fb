import type {Feature, FeatureChecks, InfersItem} from '../../picker/feature'
import {arrange, digest, items, listedForests} from './arrange'
import {treeChart} from './chart'
import {describePart, describeRow} from './describe'
import {disables} from './disabled'
import {intercept} from './leaves-only'
import {effects} from './news'
import {id, type TreeOptions} from './options'
import {connect} from './rehearsal'

declare const process: {env: {NODE_ENV?: string}}

export type {TreeOptions}

/** What `tree` returns. */
export interface TreeFeature<Item> extends Feature<Item>, TreeOptions<Item>, InfersItem {}

const checks: FeatureChecks = {
  decides: 'how the rows are laid out',
  mistakeIn(options) {
    const {groups, allFeatures, multiple, selectedItems, selectedKeys, itemToKey, itemToString} = options
    if (groups) return '`groups` does not go with `tree`. Remove it, and make each group a branch.'
    const later = allFeatures.slice(allFeatures.findIndex((feature) => feature.id === id) + 1)
    if (later.some((feature) => feature.items)) return 'List `tree` after the features that change the items.'

    const forest = listedForests.get(options)
    const keys = new Set((selectedItems?.map((item) => itemToKey(item)) ?? selectedKeys ?? []).map(String))
    if (!multiple || !forest || !keys.size) return
    const isSelected = (item: unknown, key = itemToKey(item)): boolean =>
      typeof key !== 'object' && keys.has(String(key))
    const branch = forest.items.find((item, index) => forest.outline.isBranch(index) && isSelected(item))
    if (branch !== undefined) return `The selection holds the branch “${itemToString(branch)}”. Pass its leaves.`
  },
  // A leaf may be in several branches.
  sectionOf(_, index, options) {
    const outline = listedForests.get(options)?.outline
    return outline?.parentOf(index)
  },
}

/**
 * Nests the items: `children` gives those inside each. Item rows gain `level` and `expanded`, a search shows its
 * matches under their ancestors, and with `multiple` a branch stands for its leaves.
 */
export function tree<Item>(options: TreeOptions<Item>): TreeFeature<Item> {
  if (typeof options?.children !== 'function') {
    throw new TypeError('Detent: `tree` needs `children`, as in tree({children: (item) => item.children}).')
  }
  const {children, expanded, leavesOnly} = options
  if (expanded !== undefined && typeof expanded !== 'boolean' && !Array.isArray(expanded)) {
    throw new TypeError('Detent: in `tree`, `expanded` must be true, false or an array of keys.')
  }
  const feature = {
    id,
    children,
    expanded,
    leavesOnly,
    chart: treeChart,
    items,
    arrange,
    digest,
    connect,
    intercept,
    disables,
    describePart,
    describeRow,
    effects,
    checks: process.env.NODE_ENV !== 'production' ? checks : undefined,
  }
  // The slots hand back only the items that they are given, and the call signature exists only for inference.
  return feature as unknown as TreeFeature<Item>
}
