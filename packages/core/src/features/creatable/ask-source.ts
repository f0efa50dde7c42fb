import {itemsNamed, type Naming} from '../../list/item-names'
import {assertArray} from '../../list/items'
import {queryToSend} from '../../list/query'
import type {Answer} from '../../picker/feature'

const requestsAtOnce = 4
const mostTexts = 100
const mostPages = 5

/** Asks the feature that searches, such as a remote source, about texts, so that a name which exists is not created again. */
export interface Inquiry {
  /** All that the source has answered so far. */
  readonly items: unknown[]
  /** For each text of which nobody knows whether it exists, the reason. */
  readonly errors: Map<string, unknown>
  ask(texts: readonly string[]): Promise<void>
}

export function createInquiry(source: Answer, naming: Naming<unknown>, signal: AbortSignal): Inquiry {
  const items: unknown[] = []
  const errors = new Map<string, unknown>()
  const asked = new Set<string>()

  async function askFor(text: string): Promise<void> {
    let cursor: unknown
    for (let pages = 0; pages < mostPages && !signal.aborted; pages++) {
      const page = await source.load({query: queryToSend(text), cursor, signal})
      assertArray(page?.items, 'items` in what `load` resolves to, as in `{items, cursor}')
      for (const item of page.items) items.push(item)
      cursor = page.cursor
      if (cursor == null || itemsNamed([text], undefined, page.items, naming)(text).length) return
    }
  }

  async function ask(texts: readonly string[]): Promise<void> {
    const waiting: string[] = []
    const overLimit = new RangeError(`Detent: one paste looks up ${mostTexts} values at most. Paste the rest again.`)
    for (const text of texts) {
      if (asked.has(text) || text.length < source.minLength) continue
      if (asked.size >= mostTexts) errors.set(text, overLimit)
      else {
        asked.add(text)
        waiting.push(text)
      }
    }
    // They share one iterator, so each takes the next text as soon as it is free.
    const next = waiting.values()
    const workers = Array.from({length: requestsAtOnce}, async () => {
      for (const text of next) await askFor(text).catch((error) => errors.set(text, error))
    })
    await Promise.all(workers)
  }

  return {items, errors, ask}
}
