import type {FoldedLines} from './folded-lines'
import {type Matching, occursIn, type Rank} from './patterns'
import {ANYWHERE, placeOf} from './places'
import {hasKana} from './romaji'
import {type Sieve, sieveOf, sift, traitsAreProof, traitsOf} from './sieve'

/** The folded text of consecutive items as one string: it is scanned faster, and is far smaller, than one for each. */
export interface Block extends FoldedLines {
  /** The index of its first item. */
  offset: number
  /** Empty unless the options lead to a `phraseScan`, which alone sifts. */
  sieve: Sieve
  hasKana: boolean
}

/**
 * Writes the indices of a block's matches into `found` from `count` on, and returns the new count. It need not read
 * those that a better rank has `taken`.
 */
export type Scan = (block: Block, found: Uint32Array, count: number, taken?: Uint8Array) => number

export function blockOf(offset: number, lines: FoldedLines, {mode, rank}: Matching): Block {
  const sieve = sieveOf(rank || mode === 'contains' ? lines : {text: '', ends: []}, rank)
  return {...lines, offset, sieve, hasKana: hasKana(lines.text)}
}

// Below, every index is kept within its typed array by the loop around it.

/**
 * Keeps those of `found[from..to]` that have the phrase in this place or a better one, and returns where they end.
 * The native `indexOf` would either need a copy of each item's text or run on into the next items.
 */
function keepHolders(
  {offset, text, ends}: Block,
  phrase: string,
  place: number,
  found: Uint32Array,
  from: number,
  to: number,
  taken?: Uint8Array,
): number {
  const first = phrase.charCodeAt(0)
  let kept = from
  for (let at = from; at < to; at++) {
    if (taken?.[found[at] as number]) continue
    const item = (found[at] as number) - offset
    const lastStart = (ends[item] as number) - phrase.length
    for (let start = item && (ends[item - 1] as number) + 1; start <= lastStart; start++) {
      if (text.charCodeAt(start) !== first) continue
      let length = 1
      while (length < phrase.length && text.charCodeAt(start + length) === phrase.charCodeAt(length)) length++
      if (length < phrase.length) continue
      if (place < ANYWHERE && placeOf(text, start, start + length) > place) continue
      found[kept++] = offset + item
      break
    }
  }
  return kept
}

/** Finds the items that have a phrase, which is not empty, in this place, and perhaps some with a better one. */
export function phraseScan(phrase: string, place: number): Scan {
  const traits = traitsOf(phrase, place)
  const isProof = traitsAreProof(phrase)
  return (block, found, from, taken) => {
    const to = sift(block.sieve, traits, block.offset, found, from)
    return isProof ? to : keepHolders(block, phrase, place, found, from, to, taken)
  }
}

/** Finds the items that match a rank. */
export function rankScan([first, ...others]: Rank): Scan {
  return ({offset, text, ends}, found, from) => {
    if (!first) return from
    let count = from
    first.lastIndex = 0
    for (let at = 0; first.test(text); at++) {
      while ((ends[at] as number) < first.lastIndex) at++
      first.lastIndex = (ends[at] as number) + 1
      if (others.length && !others.every((pattern) => occursIn(text.slice(ends[at - 1], ends[at]), pattern))) continue
      found[count++] = offset + at
    }
    return count
  }
}

/** Keeps those of `found[from..to]` that no better rank has taken, takes them, and returns where they end. */
export function keepUntaken(taken: Uint8Array, found: Uint32Array, from: number, to: number): number {
  let kept = from
  for (let at = from; at < to; at++) {
    const index = found[at] as number
    if (!taken[index]) found[kept++] = index
    taken[index] = 1
  }
  return kept
}
