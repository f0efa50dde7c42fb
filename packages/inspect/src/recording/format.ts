import type {ItemReaders} from '@detent/core'

export const formatName = 'detent-recording'
/**
 * It stands for the charts' rules as well as for the fields. Raise it for any change that an earlier release would
 * misread, and for any that gives a released rule another result: only an earlier version is allowed to differ.
 */
export const formatVersion = 5

/** Plain JSON, in which each item has been replaced by its number. */
export type Encoded = Record<string, unknown>

/** One event, and the state that it led to. */
export interface RecordedStep {
  /** Milliseconds since the widget mounted. A replay does not wait. */
  at: number
  event: Encoded & {type: string}
  /** The plain options that have changed since the step before. */
  options?: Encoded
  /** The names of the options that have been taken away since the step before. */
  unset?: string[]
  /** How far a search of a long list had come, if it had not finished. */
  search?: {query: string; found: number}
  /** The same for searches that the step read and then left, as for a text that is held back. Not in version 1. */
  otherSearches?: {query: string; found: number}[]
  /** What has changed beside the state since the step before, such as a draft. Version 1 does not have it. */
  context?: Encoded
  state: Encoded
}

/** What a person did to one widget, as JSON. */
export interface Recording {
  format: typeof formatName
  version: number
  widget: 'select' | 'combobox' | 'listbox' | 'tagGroup'
  /** The items that the widget mounted with. They are numbered from 0, and are not in the recording. */
  items: {count: number; fingerprint: string}
  /** The further items that its features listed then, such as a tree's nested ones. They are numbered next. */
  featureItems?: {count: number; fingerprint: string}
  /** Every other item, such as a remote or a created one, in full. They are numbered last. */
  otherItems: unknown[]
  /** The names of the functions and features that shaped the widget's behaviour. */
  uses: string[]
  /** The first one is the mount, with the event `start`. */
  steps: RecordedStep[]
  /** How many more steps followed once the recorder was full. It is there only if some did. */
  missedSteps?: number
  checksum: string
}

/** 32-bit FNV-1a over UTF-16 code units. It notices accidents, and is no defence against forgery. */
function hash(texts: Iterable<string>): string {
  let sum = 0x811c9dc5
  for (const text of texts) {
    for (let index = 0; index < text.length; index++) sum = Math.imul(sum ^ text.charCodeAt(index), 0x01000193)
  }
  return (sum >>> 0).toString(16).padStart(8, '0')
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null

/** JSON with sorted keys, since a database or a formatter may reorder them. */
export const canonical = (value: unknown): string =>
  JSON.stringify(value, (_, inner: unknown) =>
    isObject(inner) && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner,
  )

export const checksumOf = (recording: object): string => hash([canonical({...recording, checksum: undefined})])

export function fingerprintOf(items: readonly unknown[], {itemToKey, itemToString}: ItemReaders<unknown>): string {
  return hash(
    items.map((item) => {
      const key = itemToKey(item)
      return `${isObject(key) ? '' : String(key)}\t${itemToString(item)}\n`
    }),
  )
}

export function refuse(cause: string, options?: ErrorOptions): never {
  throw new Error(`Detent: this recording cannot be replayed: ${cause}`, options)
}
