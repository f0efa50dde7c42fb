import {occursIn, type Rank} from './patterns'

/** The folded text of consecutive items as one string: it is scanned faster, and is far smaller, than one for each. */
export interface Block {
  /** The index of its first item. */
  offset: number
  text: string
  /** Where each item's text ends. A line break follows it; folding leaves none inside a field. */
  ends: Uint32Array
  /** For each item, a bit for each of the letters a to z that it holds. */
  letters: Int32Array
}

export function letterBits(text: string): number {
  let bits = 0
  for (let at = 0; at < text.length; at++) {
    const letter = text.charCodeAt(at) - 97
    if (letter >= 0 && letter < 26) bits |= 1 << letter
  }
  return bits
}

export function foldBlock(from: number, to: number, foldedAt: (index: number) => string): Block {
  const texts: string[] = []
  const ends = new Uint32Array(to - from)
  const letters = new Int32Array(to - from)
  for (let index = from, end = -1; index < to; index++) {
    const text = foldedAt(index)
    texts.push(text)
    end += text.length + 1
    ends[index - from] = end
    letters[index - from] = letterBits(text)
  }
  return {offset: from, text: texts.join('\n'), ends, letters}
}

function holdsAll({text, ends}: Block, at: number, patterns: Rank): boolean {
  const own = text.slice(ends[at - 1], ends[at])
  return patterns.every((pattern) => occursIn(own, pattern))
}

/** Adds the items that match a rank to `found`, unless a better rank has `taken` them. */
export function scan(block: Block, [first, ...others]: Rank, found: number[], taken?: Uint8Array): void {
  const {offset, text, ends} = block
  if (!first) return
  first.lastIndex = 0
  for (let at = 0; first.test(text); at++) {
    // A match ends inside some item's text, so `at` stays within `ends`.
    while ((ends[at] as number) < first.lastIndex) at++
    first.lastIndex = (ends[at] as number) + 1
    if (taken?.[offset + at] || (others.length && !holdsAll(block, at, others))) continue
    found.push(offset + at)
    if (taken) taken[offset + at] = 1
  }
}

/** The first key matches about half of a list, and running a pattern that often would make it the slowest by far. */
export function scanForLetter({offset, letters}: Block, bit: number, found: number[]): void {
  for (let at = 0; at < letters.length; at++) if ((letters[at] as number) & bit) found.push(offset + at)
}

/** Looks only at the `candidates` from `next` on that lie in this block, and returns the first that does not. */
export function scanAmong(
  block: Block,
  rank: Rank,
  found: number[],
  candidates: ArrayLike<number>,
  next: number,
): number {
  const end = block.offset + block.ends.length
  let at = next
  for (; at < candidates.length; at++) {
    const index = candidates[at] as number
    if (index >= end) break
    if (holdsAll(block, index - block.offset, rank)) found.push(index)
  }
  return at
}
