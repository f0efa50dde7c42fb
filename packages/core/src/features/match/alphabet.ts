import {lastWhere} from '../../list/bisect'

/** Spells a character in the letters that stand for all that the engine's collation calls equal to them. */
export type Alphabet = (character: string) => string

/** The letters that should stand for their equals, or that others are ligatures of. */
const baseLetters =
  " '0123456789/abcdefghijklmnopqrstuvwxyzстוי" +
  'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわをん'
/** Collation sorts this after every letter. */
const LAST = '\uffff'
const LONGEST_LIGATURE = 4

/**
 * Unicode has hundreds of equal letters that it does not decompose: small kana, Hebrew finals, ة and ه, ґ and г,
 * radicals. The collator knows them all, so they need no table.
 */
export function createAlphabet(): Alphabet {
  if (typeof Intl === 'undefined' || !Intl.Collator) return (character) => character
  // English has no rules of its own, and no locale at all would mean the device's.
  const {compare} = new Intl.Collator('en', {usage: 'search', sensitivity: 'base'})
  const bases = [...baseLetters].sort(compare)
  const others: string[] = []

  /** How many of the sorted letters, each written after `start`, sort no later than the character. */
  const placeOf = (character: string, letters: readonly string[], start = ''): number =>
    lastWhere(0, letters.length, (count) => compare(start + letters[count - 1], character) <= 0)

  /** It is empty for a character that collation ignores. */
  function inBaseLetters(character: string, start = ''): string | undefined {
    if (compare(character, start) === 0) return start
    if (start.length === LONGEST_LIGATURE || (start && compare(character, start + LAST) > 0)) return undefined
    const next = bases[placeOf(character, bases, start) - 1]
    return next && inBaseLetters(character, start + next)
  }

  function firstEqualMet(character: string): string {
    const place = placeOf(character, others)
    const before = others[place - 1]
    if (before && compare(before, character) === 0) return before
    others.splice(place, 0, character)
    return character
  }

  return (character) => inBaseLetters(character) ?? firstEqualMet(character)
}
