import type {ItemRow} from '@detent/core'

/** A row's label, cut where the parts that match the query begin and end. */
export function piecesOf({label, matches}: ItemRow<unknown>) {
  const cuts = [0, ...matches.flat(), label.length]
  return cuts.slice(1).map((end, index) => ({
    text: label.slice(cuts[index], end),
    isMatch: index % 2 === 1,
  }))
}
