import type {Search, SearchIndex} from '../../filter'
import {fold} from '../../fold'
import {type Block, foldBlock, letterBits, scan, scanAmong, scanForLetter} from './block'
import {type MatchMode, ranksFor} from './patterns'
import {rangesIn} from './ranges'

/** Items folded or searched between two looks at the clock. */
const BLOCK_SIZE = 1024
/** Up to this many items a search finishes at once. */
const SHORT_LIST = 10_000
const FIRST_SLICE_MS = 5
/** Backspace returns to an earlier query, whose answer is still good. */
const SEARCHES_KEPT = 8
const queryLimit = /^.{0,1000}/su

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

  /** One more letter can only narrow the last answer, unless typos are forgiven. Checking a few beats scanning all. */
  function candidatesFor(query: string): ArrayLike<number> | undefined {
    const wider = mode === 'fuzzy' ? undefined : searches.get(query.replace(/ ?.$/u, ''))
    return wider?.done && wider.found.length < count / 8 ? wider.found : undefined
  }

  // One pass over the blocks for each rank, best first, so that a row once shown never moves.
  function startSearch(query: string): Search {
    const ranks = ranksFor(mode, query)
    const taken = ranks.length > 1 ? new Uint8Array(count) : undefined
    const found: number[] = []
    const letter = mode === 'contains' && query.length === 1 ? letterBits(query) : 0
    const candidates = candidatesFor(query)
    let nextCandidate = 0
    let step = 0
    const hasWork = (): boolean => step < ranks.length * blockCount
    const scanNext = (): void => {
      const block = blockAt(step % blockCount)
      const rank = ranks[Math.floor(step / blockCount)] ?? []
      if (letter) scanForLetter(block, letter, found)
      else if (candidates) nextCandidate = scanAmong(block, rank, found, candidates, nextCandidate)
      else scan(block, rank, found, taken)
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
      if (hasUnfolded()) return true
      // Code is several times slower the first time it runs, so that time is not left to the person's first keys.
      if (count > SHORT_LIST) for (const rehearsal of ['e', 'an']) startSearch(rehearsal).advance(milliseconds / 2)
      return false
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
