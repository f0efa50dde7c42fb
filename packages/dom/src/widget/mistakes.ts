import {type ItemReaders, idsOf, type Store, same, stateFromOptions} from '@detent/core'
import type {Parts} from '../page/parts'
import type {Platform} from '../page/props'
import type {WidgetTypes} from './types'

/** Warns once about each mistake in how a widget is used. Production builds leave all of it out. */
export interface MistakeWatcher {
  called(part: string): void
  /** Notes that this many rows were drawn at once. */
  drew(rowCount: number): void
  /** Notes that one more row has been drawn from this view. */
  drewOneOf(view: object): void
  /** Has a feature's check run after each render from now on. It gives a warning, or nothing. */
  add(subject: string, check: () => string | undefined): void
  check(): void
  stop(): void
}

interface CheckedItems {
  /** The items are checked again when this changes. */
  version: object
  read(): readonly unknown[]
  /** One key may stand once in each section. */
  sectionOf?(item: unknown, index: number): unknown
}

/** What one kind of widget has to be checked for. */
export interface KindChecks {
  partsNeeded(): string[]
  optionMistakes?(): Iterable<string | undefined>
  /** What an option can control beside the keys of the state. */
  aliases?(): object
  items(): CheckedItems
}

const mostRowsWithoutWindowing = 5000
/** How long a part may take to mount, in a portal or behind Suspense, before it counts as missing. */
const graceMilliseconds = 500

const getterOf = (part: string): string => `get${part.charAt(0).toUpperCase()}${part.slice(1)}Props`

function* itemMistakes(
  {read, sectionOf}: CheckedItems,
  {itemToKey, itemToString}: ItemReaders<unknown>,
): Generator<[kind: string, message: string]> {
  const keysBySection = new Map<string, Set<unknown>>()
  for (const [index, item] of read().entries()) {
    const label = itemToString(item)
    if (typeof item === 'object' && item && !('label' in item) && (!label || label === '[object Object]')) {
      yield ['label', `The item at index ${index} has no label. Give items a \`label\`, or pass \`itemToString\`.`]
    }
    const section = String(sectionOf?.(item, index))
    const keys = keysBySection.get(section) ?? new Set()
    if (keys.has(itemToKey(item))) {
      yield [
        'key',
        `Duplicate key at index ${index} (“${label}”). Give each item its own \`id\`, or pass \`itemToKey\`.`,
      ]
    }
    keysBySection.set(section, keys.add(itemToKey(item)))
  }
}

export function createMistakeWatcher<Types extends WidgetTypes>(
  store: Store<Types>,
  parts: Parts,
  platform: Platform,
  kind: KindChecks,
): MistakeWatcher {
  const warned = new Set<string>()
  const called = new Set<string>()
  const added = new Map<string, () => string | undefined>()
  const drawnFrom = new Map<object, number>()
  let wasControlled = new Map<string, boolean>()
  let checkedItems: unknown
  let timer: ReturnType<typeof setTimeout> | undefined

  function warn(subject: string | undefined, message = subject): void {
    if (!subject || warned.has(subject)) return
    warned.add(subject)
    console.warn(`Detent: ${message}`)
  }

  function drew(rowCount: number): void {
    if (rowCount <= mostRowsWithoutWindowing) return
    warn('rows', 'Over 5,000 rows are drawn at once. Pass `virtual: windowed()` to draw only the visible ones.')
  }

  function warnOfUncalledGetters(): void {
    timer = undefined
    // With no getter called at all, the whole of the markup is yet to come.
    for (const part of called.size ? kind.partsNeeded() : []) {
      if (!called.has(part)) warn(part, `\`${getterOf(part)}\` was never called. Spread its result onto an element.`)
    }
  }

  function warnOfLostRefs(): void {
    const ids: Record<string, string> = {...idsOf(store.getOptions())}
    for (const part of new Set([...kind.partsNeeded(), 'menu'])) {
      const isInPage = parts.byId(ids[part] ?? '') ?? globalThis.document?.getElementById(ids[part] ?? '')
      if (called.has(part) && isInPage && !parts.get(part)) {
        warn(part, `The ref from \`${getterOf(part)}\` never reached its element. Forward \`ref\` to the DOM element.`)
      }
    }
  }

  function checkParts(): void {
    // Vue delivers the elements of a deferred Teleport just after their owner has mounted.
    queueMicrotask(warnOfLostRefs)
    if (kind.partsNeeded().some((part) => !called.has(part) && !warned.has(part))) {
      timer ??= setTimeout(warnOfUncalledGetters, graceMilliseconds)
    }
  }

  function checkControl(): void {
    const state = {...store.getState(), ...kind.aliases?.()}
    const controlled = stateFromOptions(state, store.getOptions(), '')
    const now = new Map(Object.keys(state).map((name) => [name, name in controlled]))
    // A change of `multiple` swaps one key of the state for another, and is a fresh start.
    const isSameState = same([...now.keys()], [...wasControlled.keys()])
    for (const [name, isControlled] of isSameState ? now : []) {
      if (wasControlled.get(name) === isControlled) continue
      const change = isControlled ? 'uncontrolled to controlled' : 'controlled to uncontrolled'
      warn(name, `\`${name}\` changed from ${change}. Always pass a value (null for no item), or never.`)
    }
    wasControlled = now
  }

  function checkItems(): void {
    const items = kind.items()
    if (items.version === checkedItems) return
    checkedItems = items.version
    // The options read this widget's own items.
    for (const [subject, message] of itemMistakes(items, store.getOptions() as unknown as ItemReaders<unknown>))
      warn(subject, message)
  }

  return {
    called: (part) => called.add(part),
    drew,
    drewOneOf(view) {
      // Vue may draw from one view again and again.
      if (!drawnFrom.size) queueMicrotask(() => drawnFrom.clear())
      const count = (drawnFrom.get(view) ?? 0) + 1
      drawnFrom.set(view, count)
      drew(count)
    },
    add: (subject, check) => added.set(subject, check),
    check() {
      if (platform.hasDom !== false) checkParts()
      for (const check of added.values()) warn(check())
      checkControl()
      for (const message of kind.optionMistakes?.() ?? []) warn(message)
      checkItems()
    },
    stop() {
      clearTimeout(timer)
      timer = undefined
    },
  }
}
