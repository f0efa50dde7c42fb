import type {Search, SearchIndex} from '../../filter'
import {fold} from '../../fold'
import {SHORT_LIST, workFor} from '../../slices'
import {type Block, foldBlock, phraseScan, rankScan, type Scan} from './block'
import {type MatchMode, type Rank, ranksFor} from './patterns'
import {rangesIn} from './ranges'

/** Items folded or searched between two looks at the clock. */
const BLOCK_SIZE = 1024
/** The first slice shares its task with the key's own work and a render. */
const FIRST_SLICE_MS = 3
/** Backspace returns to an earlier query, whose answer is still good. */
const SEARCHES_KEPT = 8
const queryLimit = /^.{0,1000}/su

function grown(indices: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(length)
  larger.set(indices)
  return larger
}

/** An index over `count` items. It calls `foldedAt` once for each, when it first needs that part of the list. */
export function createSearchIndex(
  count: number,
  foldedAt: (index: number) => string,
  mode: MatchMode,
  locale: string | undefined,
): SearchIndex {
  const blockCount = Math.ceil(count / BLOCK_SIZE)
  const isSifted = mode === 'contains'
  const blocks: Block[] = []
  const searches = new Map<string, Search>()
  const hasUnfolded = (): boolean => blocks.length < blockCount

  function blockAt(number: number): Block {
    blocks[number] ??= foldBlock(number * BLOCK_SIZE, Math.min(count, (number + 1) * BLOCK_SIZE), foldedAt, isSifted)
    return blocks[number]
  }

  function scansFor(query: string): Scan[] {
    // A phrase is compared by code units, in which a lone surrogate would match half of another character.
    if (isSifted && /^\P{Cs}+$/u.test(query)) return [phraseScan(query)]
    const ranks = ranksFor(mode, query)
    const taken = ranks.length > 1 ? new Uint8Array(count) : undefined
    return ranks.map((rank) => rankScan(rank, taken))
  }

  // One pass over the blocks for each rank, best first, so that a row once shown never moves.
  function startSearch(query: string, digest?: (search: Search) => void): Search {
    const scans = scansFor(query)
    // A typed array, since the garbage collector would copy and walk a plain one of a million indices.
    let room = new Uint32Array(BLOCK_SIZE + (count >> 3))
    let size = 0
    let step = 0
    let ranks: Rank[] | undefined
    const hasWork = (): boolean => step < scans.length * blockCount
    const scanNext = (): void => {
      if (size + BLOCK_SIZE > room.length) room = grown(room, Math.min(size * 4, count) + BLOCK_SIZE)
      size = (scans[Math.floor(step / blockCount)] as Scan)(blockAt(step % blockCount), room, size)
      step++
      if (digest) digest(updated())
    }
    const updated = (): Search => Object.assign(search, {found: room.subarray(0, size), done: !hasWork()})
    const search: Search = {
      found: room.subarray(0, 0),
      done: !hasWork(),
      advance(milliseconds) {
        workFor(milliseconds, hasWork, scanNext)
        updated()
      },
      rangesIn(label) {
        ranks ??= ranksFor(mode, query)
        return rangesIn(label, ranks, locale)
      },
    }
    return search
  }

  return {
    prepare(milliseconds) {
      workFor(milliseconds, hasUnfolded, () => blockAt(blocks.length))
      if (hasUnfolded()) return true
      // Code is several times slower the first time it runs, so that time is not left to the person's first keys.
      for (const rehearsal of ['e', 'an', 'ter']) startSearch(rehearsal).advance(milliseconds / 2)
      return false
    },
    search(text, digest) {
      const query = fold(queryLimit.exec(text)?.[0] ?? '', locale).trim()
      const search = searches.get(query) ?? startSearch(query, digest)
      searches.set(query, search)
      for (const oldest of searches.keys()) if (searches.size > SEARCHES_KEPT) searches.delete(oldest)
      search.advance(count > SHORT_LIST ? FIRST_SLICE_MS : Infinity)
      return search
    },
  }
}
