/** How much of a value to keep. */
interface Limits {
  depth: number
  entries: number
  keys: number
  characters: number
}

/** Tried in turn. The first shows all of an ordinary snapshot; the others are for long text and wide data. */
const limitSteps: Limits[] = [
  {depth: 4, entries: 5, keys: 24, characters: 120},
  {depth: 3, entries: 2, keys: 24, characters: 24},
  {depth: 1, entries: 0, keys: 8, characters: 16},
]

const holdsItems = /^(item|items|selectedItem|selectedItems)$/

type LabelOf = (item: unknown) => string

function cut(value: unknown, limits: Limits, labelOf: LabelOf, depth: number, isItem: boolean): unknown {
  const next = (inner: unknown, innerIsItem: boolean): unknown => cut(inner, limits, labelOf, depth + 1, innerIsItem)
  if (typeof value === 'function' || typeof value === 'symbol') return undefined
  if (typeof value === 'bigint' || value instanceof Error) return next(String(value), false)
  if (typeof value === 'string')
    return value.length > limits.characters ? `${value.slice(0, limits.characters)}…` : value
  if (typeof value !== 'object' || !value) return value
  if (isItem && !Array.isArray(value)) return next(labelOf(value), false)
  if (depth >= limits.depth) return '…'
  if (Array.isArray(value)) {
    const first = value.slice(0, limits.entries).map((entry) => next(entry, isItem))
    return value.length > first.length ? [...first, `… ${value.length - first.length} more`] : first
  }
  const data: unknown = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value
  if (typeof data !== 'object' || !data) return next(data, false)
  const entries = Object.entries(data)
    .filter(([, inner]) => inner !== undefined && typeof inner !== 'function')
    .slice(0, limits.keys)
    .map(([key, inner]) => [key.slice(0, limits.characters), next(inner, holdsItems.test(key))])
  return entries.length || !depth ? Object.fromEntries(entries) : undefined
}

/**
 * A context or an event as JSON of at most this many bytes. Items become their labels, so none of their other data
 * leaves the page. The work does not grow with the number of items.
 */
export function abridge(value: object, maxBytes: number, labelOf: LabelOf): object {
  for (const limits of limitSteps) {
    const json = JSON.stringify(cut(value, limits, labelOf, 0, false))
    // Jest's jsdom has no `TextEncoder`.
    if (new Blob([json]).size <= maxBytes) return JSON.parse(json)
  }
  return {}
}
