import type {Search, SearchIndex} from '../../list/filter'
import {SHORT_LIST, workFor} from '../../list/slices'
import {keepUntaken, phraseScan, rankScan, type Scan} from './block'
import {BLOCK_SIZE, createBlocks} from './blocks'
import type {ItemText} from './folded-lines'
import {type Matching, type Rank, ranksFor} from './patterns'
import {ANYWHERE, FIELD_START, WHOLE_FIELD, WORD_START} from './places'
import {rangesIn} from './ranges'
import {mayEndInRomaji} from './romaji'
import {searchForm} from './search-form'

/** The first slice shares its task with the key's own work and a render. */
const FIRST_SLICE_MS = 3
/** Ranking passes over the list several times, and a search that spills into a second slice costs a second render. */
const FIRST_RANKED_SLICE_MS = 8
/** With so many matches for features to work on, a search will need a second slice, so the first leaves its task early. */
const ENOUGH_TO_DIGEST = 2000
/** Backspace returns to an earlier query, whose answer is still good. */
const SEARCHES_KEPT = 8
/** Few enough for a rehearsal to get through every rank within its slice. */
const REHEARSED_BLOCKS = 32
const queryLimit = /^.{0,1000}/su

function grown(indices: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(length)
  larger.set(indices)
  return larger
}

function literalScans(matching: Matching, query: string): Scan[] {
  const patternScans = (): Scan[] => ranksFor(matching, query).map(rankScan)
  const scanAt = (place: number): Scan => phraseScan(query, place)
  // A phrase is compared by code units, in which a lone surrogate would match half of another character.
  if (!/^\P{Cs}+$/u.test(query)) return patternScans()
  if (matching.mode === 'contains') {
    return (matching.rank ? [WHOLE_FIELD, FIELD_START, WORD_START, ANYWHERE] : [ANYWHERE]).map(scanAt)
  }
  // The best two ranks are the same in every mode.
  return patternScans().map((scan, order) => (matching.rank && order <= FIELD_START ? scanAt(order) : scan))
}

/** One scan for each rank. Only where there is kana is the slower reading of a query as romaji tried. */
function scansFor(matching: Matching, query: string): Scan[] {
  const scans = literalScans(matching, query)
  if (!mayEndInRomaji(query)) return scans
  let inKana: Scan[] | undefined
  return scans.map((scan, order) => (block, found, from, taken) => {
    if (!block.hasKana) return scan(block, found, from, taken)
    inKana ??= ranksFor(matching, query, true).map(rankScan)
    // Both readings have the same ranks.
    return (inKana[order] as Scan)(block, found, from)
  })
}

/** Within each rank, the letters as they were typed are emboldened in preference to the kana that they may become. */
function ranksToEmbolden(matching: Matching, query: string): Rank[] {
  const inKana = mayEndInRomaji(query) ? ranksFor(matching, query, true) : []
  return ranksFor(matching, query).flatMap((rank, order) => [rank, ...inKana.slice(order, order + 1)])
}

export interface TextIndex extends SearchIndex {
  /** Says that `textAt` may now give other answers. */
  doubt(): void
}

/** An index over `count` items. It calls `textAt` once for each, when it first needs that part of the list. */
export function createSearchIndex(
  count: number,
  textAt: (index: number) => ItemText,
  matching: Matching,
  locale: string | undefined,
): TextIndex {
  const blocks = createBlocks(count, textAt, locale, matching)
  const blockCount = blocks.count
  const searches = new Map<string, Search>()
  const firstSlice = matching.rank ? FIRST_RANKED_SLICE_MS : FIRST_SLICE_MS
  // A short list is searched in no time, however slow the code.
  const rehearsals = count > SHORT_LIST ? ['ter', 'an', 'e', 'mar', 'ca', 'b', 'la', 'ba'] : []

  // One pass over the blocks for each rank, best first, so that a row once shown never moves.
  function startSearch(query: string, digest?: (search: Search) => void, blocksRead = blockCount): Search {
    const scans = scansFor(matching, query)
    const taken = scans.length > 1 ? new Uint8Array(count) : undefined
    const reader = blocks.reader()
    // A typed array, since the garbage collector would copy and walk a plain one of a million indices.
    let room = new Uint32Array(BLOCK_SIZE + (count >> 3))
    let size = 0
    let step = 0
    let ranks: Rank[] | undefined
    const hasWork = (): boolean => step < scans.length * blocksRead
    const scanNext = (): void => {
      if (size + BLOCK_SIZE > room.length) room = grown(room, Math.min(size * 4, count) + BLOCK_SIZE)
      const end = (scans[Math.floor(step / blocksRead)] as Scan)(reader.blockAt(step % blocksRead), room, size, taken)
      size = taken ? keepUntaken(taken, room, size, end) : end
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
        ranks ??= ranksToEmbolden(matching, query)
        return rangesIn(label, ranks, locale)
      },
      isStale() {
        if (count <= SHORT_LIST) blocks.prepare(Infinity)
        return reader.isStale()
      },
    }
    return search
  }

  const index: TextIndex = {
    prepare(milliseconds) {
      if (blocks.prepare(milliseconds)) return true
      // Code is several times slower the first time it runs, so that time is not left to the person's first keys.
      const rehearsal = rehearsals.pop()
      if (rehearsal) startSearch(rehearsal, undefined, Math.min(blockCount, REHEARSED_BLOCKS)).advance(milliseconds)
      return rehearsals.length > 0
    },
    search(text, digest) {
      const query = searchForm(queryLimit.exec(text)?.[0] ?? '', locale).trim()
      const known = searches.get(query)
      const search = known && !known.isStale?.() ? known : startSearch(query, digest)
      searches.set(query, search)
      for (const oldest of searches.keys()) if (searches.size > SEARCHES_KEPT) searches.delete(oldest)
      const wantsMore = (): boolean => !search.done && search.found.length < ENOUGH_TO_DIGEST
      if (digest && count > SHORT_LIST) workFor(firstSlice, wantsMore, () => search.advance(0))
      else search.advance(count > SHORT_LIST ? firstSlice : Infinity)
      return search
    },
    doubt() {
      blocks.doubt()
      index.onRevised?.()
    },
  }
  return index
}
