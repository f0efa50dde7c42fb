import {ANYWHERE, FIELD_START, isAToZ, placeOf} from './places'

/**
 * Which of some items hold which characters, and which pairs of neighbouring characters. Each such trait has a row of
 * bits, one for each item, so a query is compared with 32 items at a time and few of them have to be read. For
 * `rank`, a character in each place but `ANYWHERE` is a trait too.
 */
export interface Sieve {
  bits: Int32Array
  /** The length of a row, in 32-bit words. */
  words: number
}

/** The letters a to z have a trait each. All other characters share six. */
const LETTER_TRAITS = 32
const PAIR_TRAITS = 64
const TRAITS = LETTER_TRAITS + PAIR_TRAITS
const TRAITS_WITH_PLACES = TRAITS + ANYWHERE * LETTER_TRAITS

const letterTrait = (code: number): number => (isAToZ(code) ? code - 97 : 26 + (code % 6))

/** The top six bits of a multiplicative hash. */
const pairTrait = (previous: number, code: number): number =>
  LETTER_TRAITS + (Math.imul(previous * 131 + code, 0x9e3779b1) >>> 26)

const placeTrait = (place: number, code: number): number => TRAITS + place * LETTER_TRAITS + letterTrait(code)

/** Whether every item that has the traits of this phrase has it in their place. */
export const traitsAreProof = (phrase: string): boolean => /^[a-z]$/.test(phrase)

export function traitsOf(phrase: string, place: number): Uint8Array {
  const traits = new Set<number>()
  for (let at = 0; at < phrase.length; at++) {
    traits.add(letterTrait(phrase.charCodeAt(at)))
    if (at) traits.add(pairTrait(phrase.charCodeAt(at - 1), phrase.charCodeAt(at)))
  }
  // The first of several letters may start a field, but is never the whole of it.
  const placeOfFirst = phrase.length > 1 ? Math.max(place, FIELD_START) : place
  if (place < ANYWHERE) traits.add(placeTrait(placeOfFirst, phrase.charCodeAt(0)))
  return new Uint8Array(traits)
}

// Below, every index is kept within its array by the loop around it.

export function sieveOf({text, ends}: {text: string; ends: ArrayLike<number>}, rank: boolean): Sieve {
  const words = Math.ceil(ends.length / 32)
  const bits = new Int32Array(words * (rank ? TRAITS_WITH_PLACES : TRAITS))
  for (let item = 0, at = 0; item < ends.length; item++, at++) {
    const word = item >> 5
    const bit = 1 << (item & 31)
    for (let previous = -1, end = ends[item] as number; at < end; at++) {
      const code = text.charCodeAt(at)
      ;(bits[letterTrait(code) * words + word] as number) |= bit
      if (previous >= 0) (bits[pairTrait(previous, code) * words + word] as number) |= bit
      const place = rank ? placeOf(text, at, at + 1) : ANYWHERE
      if (place < ANYWHERE) (bits[placeTrait(place, code) * words + word] as number) |= bit
      previous = code
    }
  }
  return {bits, words}
}

/** Writes the items that have all the traits, plus `offset`, into `found` from `from` on. It returns where they end. */
export function sift(
  {words, bits}: Sieve,
  traits: Uint8Array,
  offset: number,
  found: Uint32Array,
  from: number,
): number {
  let end = from
  for (let word = 0; word < words; word++) {
    let items = -1
    for (let at = 0; at < traits.length; at++) items &= bits[(traits[at] as number) * words + word] as number
    while (items) {
      const lowest = items & -items
      found[end++] = offset + word * 32 + 31 - Math.clz32(lowest)
      items ^= lowest
    }
  }
  return end
}
