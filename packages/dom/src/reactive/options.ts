import {defaultReaders, type PickerOptions} from '@detent/core'
import {createIdentity} from './identity'
import {createListCopier, unshared} from './lists'
import {latestOf, type MaybeGetter, type Signals} from './signals'

/** An owner's options, made fit for a chart. */
export interface LiveOptions<Options> {
  /** A new object whenever anything that they were read from has changed. */
  read(): Options
  /** Has the chart ask about its items again. */
  revise(): void
  /** Gives the widget another id, unless the owner has chosen one. */
  changeId(): void
}

let renamedCount = 0

const withOwnLists = (change: object): object =>
  Object.fromEntries(Object.entries(change).map(([name, value]) => [name, unshared(value)]))

/** A chart asks a function again only if it is a new one. */
function withNewReaders(options: PickerOptions<unknown>): PickerOptions<unknown> {
  const {itemToString = defaultReaders.itemToString, isItemDisabled, groups, filter} = options
  return {
    ...options,
    itemToString: (item) => itemToString(item),
    ...(isItemDisabled && {isItemDisabled: (item, index) => isItemDisabled(item, index)}),
    ...(groups && {groups: {...groups, toGroup: (item, index) => groups.toGroup(item, index)}}),
    ...(typeof filter === 'function' && {filter: (item: unknown, query: string) => filter(item, query)}),
  }
}

export function liveOptions<Options>(signals: Signals, source: MaybeGetter<Options | undefined>): LiveOptions<Options> {
  const {memo, unbox = (option: unknown): unknown => option} = signals
  const identity = createIdentity(signals)
  const outdated = signals.alarm()
  let copyOf = createListCopier(signals)
  let id = signals.id()
  let hasBeenRevised = false

  const given = memo((): Record<string, unknown> => {
    outdated.track()
    const entries = Object.entries(unbox(latestOf(source)) ?? {})
    return Object.fromEntries(entries.map(([name, value]) => [name, unbox(value)]))
  })

  function settled(name: string, value: unknown): unknown {
    if (Array.isArray(value)) return copyOf(name, value)
    if (typeof value !== 'function' || !/^on.+Change$/.test(name)) return value
    return (change: object): unknown => {
      // The other callbacks tell of the selection whether or not it has changed.
      if (/^on(State|Selected)/.test(name)) identity.notePick(change)
      return value(withOwnLists(change))
    }
  }

  // Without `trackList`, each element is read through its proxy, which is too slow to repeat when another option changes.
  const givenItems = memo(() => given().items)
  const items = memo(() => {
    outdated.track()
    return settled('items', signals.trackList ? given().items : givenItems())
  })

  const read = memo(() => {
    const options = {...given()}
    for (const name in options) options[name] = name === 'items' ? items() : settled(name, options[name])
    options.id ??= id
    options.itemToKey = identity.keyReaderFor(options)
    // Each option has been replaced by one of its own type.
    return (hasBeenRevised ? withNewReaders(options) : options) as Options
  })

  return {
    read,
    revise() {
      hasBeenRevised = true
      // A tree is read again only for a new array of roots.
      copyOf = createListCopier(signals)
      outdated.fire()
    },
    changeId() {
      id += `-${++renamedCount}`
      outdated.fire()
    },
  }
}
