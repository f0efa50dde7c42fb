import {maxQueryLength} from '../list/query'
import type {Row} from '../list/rows'
import {fold} from '../text/fold'
import type {PickerContext} from './context'
import {enabledRow, seekFromEnd} from './navigation'

const rowsTried = 50

/** Where the label's first so many folded letters end. A letter may fold to several, as ß does, or to none. */
function endOfFolded(label: string, length: number, locale?: string): number {
  let [low, high] = [0, label.length]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (fold(label.slice(0, middle), locale).length <= length) low = middle
    else high = middle - 1
  }
  return low
}

/** The rest of a row's label after the text, if the label starts with it. */
export function completionFrom<Item>({inputValue, options}: PickerContext<Item>, row?: Row<Item>): string {
  const {autocomplete, locale} = options()
  if (autocomplete !== 'both' || row?.kind !== 'item') return ''
  const [text, label] = [fold(inputValue, locale), fold(row.label, locale)]
  if (!label.startsWith(text)) return ''
  const end = endOfFolded(row.label, text.length, locale)
  if (fold(row.label.slice(0, end), locale) === text) return row.label.slice(end)
  // The text stops inside a letter. The other half of ß can be written out, but not that of a Korean syllable.
  const otherHalf = fold(row.label.slice(0, end + 1), locale).slice(text.length)
  return /^[a-z]+$/.test(otherHalf) ? otherHalf + row.label.slice(end + 1) : ''
}

/** The first row whose label starts with the text. A list in its own order may have other matches above it. */
export function completingRow<Item>(context: PickerContext<Item>): Row<Item> | undefined {
  if (!context.inputValue || context.inputValue.length > maxQueryLength) return
  const {locale} = context.options()
  const text = fold(context.inputValue, locale)
  const first = Math.max(0, seekFromEnd(context, 1))
  for (let position = first; position < first + rowsTried; position++) {
    const row = enabledRow(context, position)
    if (row?.kind === 'item' && fold(row.label, locale).startsWith(text)) return row
  }
}
