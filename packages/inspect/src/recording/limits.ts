import {isObject} from './format'

/** How much a recorder keeps, for all of its widgets together. `Infinity` lifts a limit. */
export interface RecorderOptions {
  /** The most steps. The default is 10,000. */
  maxSteps?: number
  /** The most characters of text and entries of lists in those steps. The default is 10,000,000. */
  maxSize?: number
}

interface Contents {
  event: object
  options: object
  state: object
  context: object
}

export interface Room {
  /** Whether this step may be kept. After one that may not, none may: a replay cannot pass a gap. */
  take(step: Contents): boolean
  isFull(): boolean
}

export function createRoom({maxSteps = 10_000, maxSize = 10_000_000}: RecorderOptions): Room {
  for (const [name, limit] of Object.entries({maxSteps, maxSize})) {
    if (typeof limit === 'number' && limit >= 1) continue
    throw new TypeError(`Detent: in \`recorder\`, \`${name}\` must be a number from 1 to Infinity.`)
  }
  const counted = new WeakSet<object>()
  let steps = 0
  let size = 0
  let isFull = false

  /** Steps share a list for as long as it stays the same, so it counts once. */
  function sizeOf(value: unknown): number {
    if (typeof value === 'string') return value.length
    if (!Array.isArray(value) || counted.has(value)) return 0
    counted.add(value)
    return value.length
  }

  function valuesIn({event, options, state, context}: Contents): unknown[] {
    const {report, texts, finished} = Object(event)
    return [
      ...Object.values(event),
      ...Object.values(state),
      ...Object.values(context),
      ...Object.values(options).filter(Array.isArray),
      // A remote source's report keeps its items behind a function.
      isObject(report) && typeof report.items === 'function' ? report.items() : undefined,
      ...[texts, finished].filter(Array.isArray).flat(),
    ]
  }

  return {
    take(step) {
      if (isFull) return false
      for (const value of valuesIn(step)) size += sizeOf(value)
      if (++steps <= maxSteps && size <= maxSize) return true
      isFull = true
      const limit = steps > maxSteps ? `\`maxSteps\` of ${maxSteps}` : `\`maxSize\` of ${maxSize}`
      console.warn(`Detent: the recorder has reached its ${limit}. It keeps what it has, and records no more.`)
      return false
    },
    isFull: () => isFull,
  }
}
