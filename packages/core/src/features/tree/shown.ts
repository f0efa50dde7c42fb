import {countBelow} from '../../list/bisect'
import type {Offer} from './offer'

/** Which items on offer have rows: those that lie in no closed branch. */
export interface Shown {
  readonly count: number
  /** The index of the item in this row, or -1. */
  indexAt(position: number): number
  /** The position of this item's row, or -1. */
  positionOf(index: number): number
}

/** It keeps the stretches between closed branches, so its work grows with the branches and not with the leaves. */
export function shownIn({forest, outline}: Offer, isOpen: (source: number) => boolean): Shown {
  // Where each stretch starts.
  const [indices, positions] = [[0], [0]]
  let [hidden, hiddenUntil] = [0, 0]
  for (const source of forest.outline.branches) {
    if (source < hiddenUntil || isOpen(source)) continue
    hiddenUntil = forest.outline.endOf(source)
    const index = outline.indexOfSource(source)
    if (index < 0) continue
    const end = outline.endOf(index)
    hidden += end - index - 1
    indices.push(end)
    positions.push(end - hidden)
  }
  const count = outline.size - hidden

  return {
    count,
    indexAt(position) {
      if (!(position >= 0 && position < count)) return -1
      const stretch = countBelow(positions, position + 1) - 1
      return (indices[stretch] ?? 0) + position - (positions[stretch] ?? 0)
    },
    positionOf(index) {
      if (!(index >= 0)) return -1
      const stretch = countBelow(indices, index + 1) - 1
      const position = (positions[stretch] ?? 0) + index - (indices[stretch] ?? 0)
      return position < (positions[stretch + 1] ?? count) ? position : -1
    },
  }
}
