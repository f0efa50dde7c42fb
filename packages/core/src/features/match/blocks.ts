import {workFor} from '../../list/slices'
import {type Block, blockOf} from './block'
import {foldLines, type ItemText} from './folded-lines'
import type {Matching} from './patterns'

/** Items folded or searched between two looks at the clock. */
export const BLOCK_SIZE = 1024

/** One search's view of the blocks. */
interface Reader {
  /** The block as it was when the reader was made, or newer. The first pass asks for them in order. */
  blockAt(number: number): Block
  /** Whether a block that it has handed out has been replaced since. */
  isStale(): boolean
}

/** The folded text of a list. After a doubt each block's items are read again, and folded again if they differ. */
export interface Blocks {
  readonly count: number
  reader(): Reader
  doubt(): void
  /** Folds or checks for about this many milliseconds, and says whether work is left. */
  prepare(milliseconds: number): boolean
}

interface Entry {
  block: Block
  hash: number
  /** How many doubts there had been when its items were last read. */
  readAfter: number
}

/** FNV-1a. Keeping the labels themselves to compare would take more memory than the whole index. */
function hashOf(texts: readonly ItemText[]): number {
  let hash = 0x811c9dc5
  for (const fields of texts) {
    const text = typeof fields === 'string' ? fields : fields.join('\0')
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193)
    hash = Math.imul(~hash, 0x1000193)
  }
  return hash
}

export function createBlocks(
  itemCount: number,
  textAt: (index: number) => ItemText,
  locale: string | undefined,
  matching: Matching,
): Blocks {
  const count = Math.ceil(itemCount / BLOCK_SIZE)
  const entries: Entry[] = []
  let doubts = 0
  /** It goes round, so that a stream of doubts cannot keep `prepare` from the end of the list. */
  let cursor = 0
  let unprepared = count

  function entryAt(number: number, readAfter: number): Entry {
    const known = entries[number]
    if (known && known.readAfter >= readAfter) return known
    const from = number * BLOCK_SIZE
    const texts = new Array<ItemText>(Math.min(BLOCK_SIZE, itemCount - from))
    for (let at = 0; at < texts.length; at++) texts[at] = textAt(from + at)
    const hash = hashOf(texts)
    const entry =
      known?.hash === hash ? known : {block: blockOf(from, foldLines(texts, locale), matching), hash, readAfter}
    entry.readAfter = doubts
    entries[number] = entry
    return entry
  }

  /** Moves the cursor to the next block that needs work, if there is one. */
  function hasUnprepared(): boolean {
    for (; unprepared && entries[cursor]?.readAfter === doubts; unprepared--) cursor = (cursor + 1) % count
    return unprepared > 0
  }

  return {
    count,
    reader() {
      const readAfter = doubts
      const read: Entry[] = []
      return {
        blockAt(number) {
          read[number] ??= entryAt(number, readAfter)
          return read[number].block
        },
        isStale: () => read.some((entry, number) => entry !== entries[number]),
      }
    },
    doubt() {
      doubts++
      unprepared = count
    },
    prepare(milliseconds) {
      workFor(milliseconds, hasUnprepared, () => entryAt(cursor, doubts))
      return hasUnprepared()
    },
  }
}
