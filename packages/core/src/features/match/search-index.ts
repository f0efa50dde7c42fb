import type {Search, SearchIndex} from '../../filter'
import {fold} from '../../fold'
import {firstMatch, type MatchMode, type Rank, ranksFor} from './patterns'
import {rangesIn} from './ranges'

/** Items folded or searched between two looks at the clock. */
const BLOCK_SIZE = 1024
/** Up to this many items a search finishes at once. */
const SHORT_LIST = 10_000
const FIRST_SLICE_MS = 5
/** Backspace returns to an earlier query, whose answer is still good. */
const SEARCHES_KEPT = 8
const queryLimit = /^.{0,1000}/su

/** The folded text of consecutive items as one string: it is scanned faster, and is far smaller, than one for each. */
interface Block {
  text: string
  /** Where each item's text ends. A line break follows it; folding leaves none inside a field. */
  ends: Uint32Array
  /** For each item, a bit for each of the letters a to z that it holds. */
  letters: Int32Array
}

function letterBits(text: string): number {
  let bits = 0
  for (let at = 0; at < text.length; at++) {
    const letter = text.charCodeAt(at) - 97
    if (letter >= 0 && letter < 26) bits |= 1 << letter
  }
  return bits
}

function foldBlock(from: number, to: number, foldedAt: (index: number) => string): Block {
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
  return {text: texts.join('\n'), ends, letters}
}

/** Adds the items of one block that match a rank to `found`, unless a better rank has `taken` them. */
function scan(
  {text, ends}: Block,
  offset: number,
  [first, ...others]: Rank,
  found: number[],
  taken?: Uint8Array,
): void {
  if (!first) return
  first.lastIndex = 0
  for (let at = 0; first.test(text); at++) {
    // A match ends inside some item's text, so `at` stays within `ends`.
    while ((ends[at] as number) < first.lastIndex) at++
    const end = ends[at] as number
    first.lastIndex = end + 1
    if (taken?.[offset + at]) continue
    if (others.length && !holdsAll(text.slice(ends[at - 1], end), others)) continue
    found.push(offset + at)
    if (taken) taken[offset + at] = 1
  }
}

/** The first key matches about half of a list, and running a pattern that often would make it the slowest by far. */
function scanForLetter({letters}: Block, offset: number, bit: number, found: number[]): void {
  for (let at = 0; at < letters.length; at++) if ((letters[at] as number) & bit) found.push(offset + at)
}

const holdsAll = (text: string, patterns: Rank): boolean => patterns.every((pattern) => firstMatch(pattern, text))

/** Takes at least one step, then more until there are none or the time is up. */
function workFor(milliseconds: number, hasWork: () => boolean, step: () => void): void {
  const deadline = performance.now() + milliseconds
  while (hasWork()) {
    step()
    if (performance.now() >= deadline) return
  }
}

/** An index over `count` items. It calls `foldedAt` once for each, when it first needs that part of the list. */
export function createSearchIndex(
  count: number,
  foldedAt: (index: number) => string,
  mode: MatchMode,
  locale: string | undefined,
): SearchIndex {
  const blockCount = Math.ceil(count / BLOCK_SIZE)
  const blocks: Block[] = []
  const searches = new Map<string, Search>()
  const hasUnfolded = (): boolean => blocks.length < blockCount

  function blockAt(number: number): Block {
    blocks[number] ??= foldBlock(number * BLOCK_SIZE, Math.min(count, (number + 1) * BLOCK_SIZE), foldedAt)
    return blocks[number]
  }

  // One pass over the blocks for each rank, best first, so that a row once shown never moves.
  function startSearch(query: string): Search {
    const ranks = ranksFor(mode, query)
    const taken = ranks.length > 1 ? new Uint8Array(count) : undefined
    const found: number[] = []
    const letter = mode === 'contains' && query.length === 1 ? letterBits(query) : 0
    let step = 0
    const hasWork = (): boolean => step < ranks.length * blockCount
    const scanNext = (): void => {
      const number = step % blockCount
      if (letter) scanForLetter(blockAt(number), number * BLOCK_SIZE, letter, found)
      else scan(blockAt(number), number * BLOCK_SIZE, ranks[Math.floor(step / blockCount)] ?? [], found, taken)
      step++
    }
    return {
      found,
      get done() {
        return !hasWork()
      },
      advance: (milliseconds) => workFor(milliseconds, hasWork, scanNext),
      rangesIn: (label) => rangesIn(label, ranks, locale),
    }
  }

  return {
    prepare(milliseconds) {
      workFor(milliseconds, hasUnfolded, () => blockAt(blocks.length))
      return hasUnfolded()
    },
    search(text) {
      const query = fold(queryLimit.exec(text)?.[0] ?? '', locale).trim()
      const search = searches.get(query) ?? startSearch(query)
      searches.set(query, search)
      for (const oldest of searches.keys()) if (searches.size > SEARCHES_KEPT) searches.delete(oldest)
      search.advance(count > SHORT_LIST ? FIRST_SLICE_MS : Infinity)
      return search
    },
  }
}
