import {canHighlight, highlightedRow} from '../../picker/navigation'
import type {Context} from '../../picker/regions/region'
import type {Offer} from './offer'
import {ancestorsOf, childrenOf} from './outline'
import {selectedFlags} from './tally'
import {offerIn} from './tree-list'

/** A selection of thousands would otherwise open the whole tree. */
const mostRevealed = 100

/** The position of the highlighted branch's first enabled child, or -1. */
export function firstChildPosition(context: Context): number {
  const {list, highlight} = context
  const offer = highlightedRow(context) && highlight.index >= 0 && offerIn(list)
  const positions = offer ? childrenOf(offer.outline, highlight.index).map(list.positionOf) : []
  return positions.find((position) => canHighlight(context, position)) ?? -1
}

/** The position of the branch that holds the highlighted item, or -1. */
export function parentPosition(context: Context): number {
  const {list, highlight} = context
  const offer = highlightedRow(context) && offerIn(list)
  return offer ? list.positionOf(offer.outline.parentOf(highlight.index)) : -1
}

/** The enabled branches at the highlighted item's level, by their indices in the forest. */
export function siblingBranches(context: Context, {outline}: Offer): number[] {
  const {list, highlight} = context
  return childrenOf(outline, outline.parentOf(highlight.index))
    .filter((index) => outline.isBranch(index) && canHighlight(context, list.positionOf(index)))
    .map(outline.sourceOf)
}

/** The branches that have to be open for the first selected items to have rows, by their indices in the forest. */
export function branchesAroundSelection({selection, whole}: Context, {forest}: Offer): Set<number> {
  if (!selection.size) return new Set()
  const flags = selectedFlags(forest, selection)
  // The popup opens on the item that was selected first.
  const sources = [whole.indexOf(selection.items()[0])]
  for (let source = flags.indexOf(1); source >= 0 && sources.length <= mostRevealed; ) {
    sources.push(source)
    source = flags.indexOf(1, source + 1)
  }
  return new Set(sources.flatMap((source) => ancestorsOf(forest.outline, source)))
}
