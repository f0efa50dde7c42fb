import type {RowList} from '../../list/rows'
import {fold} from '../../text/fold'
import type {PickerContext} from '../context'
import {canHighlight} from '../navigation'

/** Rows that are read between two looks at the clock, and by a key in a long list. */
export const STRIDE = 1000

/** Folding is the costly part, and most labels are ruled out by their first letters from A to Z. Turkish has two I's. */
function mayStartWith(label: string, prefix: string): boolean {
  for (let at = 0; at < prefix.length; at++) {
    const lowerCase = label.charCodeAt(at) | 0x20
    const isPlainLetter = lowerCase >= 0x61 && lowerCase <= 0x7a && lowerCase !== 0x69
    if (!isPlainLetter) break
    if (lowerCase !== prefix.charCodeAt(at)) return false
  }
  return true
}

function headingAt(list: RowList<unknown>, position: number): string | undefined {
  return list.headingOver?.(position) === position ? list.rowAt(position)?.label : undefined
}

/**
 * Reads up to so many more rows, and gives nothing while some are left. It gives the position of the row that it finds
 * once, and from then on -1, as it does where there is none.
 */
type Search = (context: PickerContext<unknown>, rows: number) => number | undefined

/** As in a native select: one letter, however often it is repeated, cycles; a longer text narrows from where it is. */
export function searchForTyped({typed, highlight, list, options}: PickerContext<unknown>): Search {
  const {itemToString, locale} = options()
  const letters = [...fold(typed, locale)]
  const cycles = letters.every((letter) => letter === letters[0])
  const prefix = cycles ? (letters[0] ?? '') : letters.join('')
  let next = Math.max(0, highlight.position + (cycles && !highlight.isUnasked ? 1 : 0))
  const end = next + list.rowCount
  return (context, rows) => {
    const {list} = context
    for (const pause = next + rows; next < end; next++) {
      if (next >= pause) return undefined
      const position = next % list.rowCount
      const index = list.indexAt(position)
      const label = index < 0 ? headingAt(list, position) : itemToString(list.itemAt(index))
      if (label === undefined || !mayStartWith(label, prefix)) continue
      if (!fold(label.trimStart(), locale).startsWith(prefix) || !canHighlight(context, position)) continue
      next = end
      return position
    }
    return -1
  }
}
