import {defaultReaders} from '@detent/core'
import type {Signals} from './signals'

type Options = Record<string, unknown>
type KeyReader = (item: unknown) => unknown

/** An item with no id is its own key, and a proxy of it is another object. This gives the two one key. */
export interface Identity {
  /** The `itemToKey` for these options. It is the same function for as long as theirs is. */
  keyReaderFor(options: Options): KeyReader
  /** Notes any selected items in a change that the owner is being told of. */
  notePick(change: object): void
}

const isObject = (value: unknown): value is Options => typeof value === 'object' && value !== null

const selectedIn = (values: object): unknown[] =>
  Object.entries(values).flatMap(([name, value]) => (/^(s|initialS|defaultS)electedItems?$/.test(name) ? value : []))

/** The objects inside a proxy are proxies too, so only the other values can be compared. */
function looksLike(one: Options, other: Options): boolean {
  const names = Object.keys(one)
  const agree = (name: string): boolean =>
    Object.is(one[name], other[name]) || (isObject(one[name]) && isObject(other[name]))
  return names.length === Object.keys(other).length && names.every(agree)
}

export function createIdentity({unwrap, untrack}: Signals): Identity {
  const originals = new WeakMap<object, object>()
  const readers = new WeakMap<KeyReader, KeyReader>()
  const originalOf = (key: object): object => unwrap?.(key) ?? originals.get(key) ?? key
  let lastPick: unknown[] = []

  /** Svelte does not say what is behind a proxy. It is taken to be its like among the last pick, or else the items. */
  function findOriginals(options: Options, itemToKey: KeyReader): void {
    const keysOf = (items: unknown[]): Options[] =>
      items.flatMap((item) => (isObject(item) ? [itemToKey(item)] : [])).filter(isObject)
    const given = keysOf(selectedIn(options))
    const unknown = given.filter((key) => !originals.has(key))
    if (!unknown.length) return
    const picked = keysOf(lastPick)
    const listed = keysOf(Array.isArray(options.items) ? options.items : [])
    const known = new Set([...picked, ...listed])
    const taken = new Set(given.map(originalOf))
    const free = new Set([...known].filter((key) => !taken.has(originalOf(key))))
    for (const key of unknown) {
      const like = known.has(key) ? key : firstLike(key, free)
      originals.set(key, like ? originalOf(like) : key)
      if (like) free.delete(like)
    }
  }

  return {
    keyReaderFor(options) {
      // The option's type is that of a key reader.
      const itemToKey = (options.itemToKey ?? defaultReaders.itemToKey) as KeyReader
      if (!unwrap) untrack(() => findOriginals(options, itemToKey))
      const reader: KeyReader =
        readers.get(itemToKey) ??
        ((item) => {
          const key = itemToKey(item)
          return isObject(key) ? originalOf(key) : key
        })
      readers.set(itemToKey, reader)
      return reader
    },
    notePick(change) {
      const items = selectedIn(change)
      if (items.length) lastPick = items
    },
  }
}

function firstLike(key: Options, candidates: Iterable<Options>): Options | undefined {
  for (const candidate of candidates) if (looksLike(key, candidate)) return candidate
}
