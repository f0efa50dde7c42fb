import {isEditable} from '../context'
import {fold} from '../fold'
import {isItemEnabled} from '../navigation'
import {type Context, onEach, type Region, region, tell, update, when} from './region'

const bufferMilliseconds = 500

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

/** As in a native select: one letter, however often it is repeated, cycles; a longer text narrows from where it is. */
function positionOfTyped(context: Context): number {
  const {list, highlight} = context
  const {itemToString, locale} = context.options()
  const letters = [...fold(context.typed, locale)]
  const cycles = letters.every((letter) => letter === letters[0])
  const prefix = cycles ? (letters[0] ?? '') : letters.join('')
  const start = Math.max(0, highlight.position + (cycles ? 1 : 0))
  for (let offset = 0; offset < list.rowCount; offset++) {
    const position = (start + offset) % list.rowCount
    const index = list.indexAt(position)
    if (index < 0) continue
    const label = itemToString(list.itemAt(index))
    if (!mayStartWith(label, prefix)) continue
    if (fold(label.trimStart(), locale).startsWith(prefix) && isItemEnabled(context, index)) return position
  }
  return -1
}

const type = {guard: 'takesTypeahead', target: 'buffering', reenter: true, actions: ['buffer', 'tellTyped']} as const

/** A function, so that a bundle which holds only the combobox can leave it out. */
export const typeahead = (): Region =>
  region({
    guards: {
      takesTypeahead: when((context) => isEditable(context) || context.kind === 'listbox'),
    },
    actions: {
      buffer: update(({typed}, {key}) => ({typed: typed + key})),
      emptyBuffer: update(() => ({typed: ''})),
      // The search waits for this event, by when a popup that the same key opens has placed its highlight.
      tellTyped: tell(() => ({type: 'typed'})),
      tellSought: tell((context) => ({type: 'sought', position: positionOfTyped(context)})),
    },
    node: {
      initial: 'empty',
      states: {
        empty: {entry: 'emptyBuffer', on: {'key.character': type}},
        buffering: {
          after: {[bufferMilliseconds]: 'empty'},
          on: {
            'key.character': type,
            typed: {actions: 'tellSought'},
            ...onEach(['closed', 'moved', 'chosen', 'blur', 'unmount'], 'empty'),
          },
        },
      },
    },
  })
