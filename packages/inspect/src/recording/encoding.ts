import type {ItemReaders} from '@detent/core'
import {type Encoded, isObject, refuse} from './format'

/** A number, or `[first, last]` for a run of numbers. */
type Run = number | [number, number]

export const namesItem = /^(item|(s|initialS|defaultS)electedItem)$/
export const namesItems = /^(items|.*Items)$/
const namesKeys = /^(s|initialS|defaultS)electedKeys?$/
/** The fields of an event that have fields of their own. */
const namesRecord = /^(state|report)$/

/** Whether a recording holds this option. It cannot hold functions and features, and it has no use for ids. */
export function isPlainOption(name: string, value: unknown): boolean {
  if (value === undefined || /^(id|.*Id)$/.test(name)) return false
  return (
    namesKeys.test(name) ||
    namesItem.test(name) ||
    namesItems.test(name) ||
    /^(string|number|boolean)$/.test(typeof value)
  )
}

function jsonOf(item: unknown): string | undefined {
  try {
    return JSON.stringify(item)
  } catch {
    return undefined
  }
}

function runsOf(numbers: number[]): Run[] {
  const runs: [number, number][] = []
  for (const number of numbers) {
    const last = runs.at(-1)
    if (last && last[1] === number - 1) last[1] = number
    else runs.push([number, number])
  }
  return runs.map((run) => (run[0] === run[1] ? run[0] : run))
}

export interface Encoder {
  encode(fields: object): Encoded
  /** The items that have been met beyond the known ones. */
  otherItems: unknown[]
}

/** Replaces each item in options, events and states by its number. */
export function createEncoder(known: readonly unknown[], {itemToKey, itemToString}: ItemReaders<unknown>): Encoder {
  const otherItems: unknown[] = []
  const byIdentity = new Map(known.map((item, number) => [item, number]))
  const lists = new WeakMap<object, Run[]>()
  let byContent: Map<string, number> | undefined

  const contentOf = (item: unknown): string => jsonOf(item) ?? `${String(itemToKey(item))}\t${itemToString(item)}`

  /** Items that are made afresh on each render are the same items for as long as they hold the same. */
  function numberOfNew(item: unknown): number {
    byContent ??= new Map(known.map((each, number) => [contentOf(each), number]))
    const content = contentOf(item)
    const twin = isObject(itemToKey(item)) ? undefined : byContent.get(content)
    if (twin !== undefined) return twin
    if (jsonOf(item) === undefined) {
      throw new TypeError(`Detent: “${itemToString(item)}” cannot be recorded, since it cannot be written as JSON.`)
    }
    const number = known.length + otherItems.push(JSON.parse(content)) - 1
    byContent.set(content, number)
    return number
  }

  function numberOf(item: unknown): number {
    const number = byIdentity.get(item) ?? numberOfNew(item)
    byIdentity.set(item, number)
    return number
  }

  function encodeField(name: string, given: unknown): unknown {
    // A remote source's report keeps its items behind a function.
    const value = name === 'items' && typeof given === 'function' ? given() : given
    if (value === undefined || value === null) return value
    if (namesItem.test(name)) return numberOf(value)
    if (namesRecord.test(name)) return encode(value)
    if (name === 'error') return String(isObject(value) && 'message' in value ? value.message : value)
    // JSON would turn `maxSelected: Infinity` into null.
    if (value === Infinity) return Number.MAX_VALUE
    if (!namesItems.test(name) || !Array.isArray(value)) return value
    if (!lists.has(value)) lists.set(value, runsOf(value.map(numberOf)))
    return lists.get(value)
  }

  const encode = (fields: object): Encoded =>
    Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, encodeField(name, value)]))

  return {encode, otherItems}
}

/** Puts the items back in place of their numbers. */
export function decode(fields: Encoded, items: readonly unknown[]): Encoded {
  const itemAt = (number: unknown): unknown =>
    typeof number === 'number' && number in items ? items[number] : refuse(`it is damaged: it has no item ${number}.`)

  function decodeField(name: string, value: unknown): unknown {
    if (value === null) return value
    if (namesItem.test(name)) return itemAt(value)
    if (name === 'error') return new Error(String(value))
    if (namesItems.test(name) && Array.isArray(value)) {
      return value.flatMap((run: Run) => (Array.isArray(run) ? items.slice(run[0], run[1] + 1) : [itemAt(run)]))
    }
    if (!namesRecord.test(name) || !isObject(value)) return value
    const record = decode(value, items)
    return name === 'report' ? {...record, items: () => record.items} : record
  }

  return Object.fromEntries(Object.entries(fields).map(([name, value]) => [name, decodeField(name, value)]))
}
