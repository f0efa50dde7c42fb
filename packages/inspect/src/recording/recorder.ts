import type {AnyEventObject, InspectionEvent} from 'xstate'
import {type AnySnapshot, chartOf, featureItemsOf, itemsOf, type ResolvedOptions} from './charts'
import {blankContext, type Context, contextOf} from './context'
import {createEncoder, isPlainOption} from './encoding'
import {
  checksumOf,
  type Encoded,
  fingerprintOf,
  formatName,
  formatVersion,
  type RecordedStep,
  type Recording,
} from './format'
import {createRoom, type RecorderOptions} from './limits'
import {type Progress, progressOf} from './paced-search'

/** The value of the `inspect` option that `recorder()` returns. */
export interface Recorder {
  (event: InspectionEvent): void
  /** All that has happened so far to the widget with this `id`, or else to the one that was used last. */
  recording(id?: string): Recording
  /** Lets `JSON.stringify` take the recorder itself. */
  toJSON(): Recording
}

/** A step as it happened. It is encoded only when the recording is asked for, so recording slows no key press. */
interface Entry {
  time: number
  event: AnyEventObject
  options: ResolvedOptions
  state: object
  context: Context
  progress: Progress
}

interface Log {
  widget: Recording['widget']
  entries: [Entry, ...Entry[]]
  missedSteps?: number
}

const shapingOptions = [
  'filter',
  'groups',
  'create',
  'source',
  'isItemDisabled',
  'isItemLocked',
  'stateReducer',
  'amend',
  'features',
]

/** `features` is left empty where each of them has an option of its own. */
const isGiven = (option: unknown): boolean => (Array.isArray(option) ? option.length > 0 : !!option)

/** XState's names for its own events hold details of the chart, which a later release may change. */
function stableEvent(event: AnyEventObject): AnyEventObject {
  if (event.type === 'xstate.init') return {type: 'start'}
  const [, region] = event.type.match(/^xstate\.after\.[^.]+\.[^.]+\.([^.]+)/) ?? []
  return region ? {type: 'timer', region} : event
}

function changesIn(before: Encoded, after: Encoded): Encoded | undefined {
  const differs = (a: unknown, b: unknown): boolean => a !== b && JSON.stringify(a) !== JSON.stringify(b)
  const changed = Object.entries(after).filter(([name, value]) => differs(before[name], value))
  return changed.length ? Object.fromEntries(changed) : undefined
}

function optionChanges(before: Encoded, after: Encoded): Pick<RecordedStep, 'options' | 'unset'> {
  const unset = Object.keys(before).filter((name) => !(name in after))
  return {options: changesIn(before, after), unset: unset.length ? unset : undefined}
}

function toRecording({widget, entries, missedSteps}: Log): Recording {
  const [start] = entries
  const items = itemsOf(start.options)
  const featureItems = featureItemsOf(widget, start.options)
  const summaryOf = (some: readonly unknown[]): Recording['items'] => ({
    count: some.length,
    fingerprint: fingerprintOf(some, start.options),
  })
  const {encode, otherItems} = createEncoder([...items, ...featureItems], start.options)
  let previous: {options: Encoded; context: Encoded} = {options: {}, context: blankContext}
  const steps = entries.map(({time, event, options, state, context, progress}): RecordedStep => {
    const plain = encode(Object.fromEntries(Object.entries(options).filter((option) => isPlainOption(...option))))
    const before = previous
    previous = {options: plain, context: encode(context)}
    return {
      at: time - start.time,
      event: {...encode(event), type: event.type},
      ...optionChanges(before.options, plain),
      ...progress,
      context: changesIn(before.context, previous.context),
      state: encode(state),
    }
  })
  const contents: Omit<Recording, 'checksum'> = {
    format: formatName,
    version: formatVersion,
    widget,
    items: summaryOf(items),
    featureItems: featureItems.length ? summaryOf(featureItems) : undefined,
    otherItems,
    uses: shapingOptions.filter((name) => entries.some(({options}) => isGiven(options[name]))),
    steps,
    missedSteps,
  }
  return JSON.parse(JSON.stringify({...contents, checksum: checksumOf(contents)}))
}

function entryOf(event: AnyEventObject, snapshot: AnySnapshot, passed: AnySnapshot[]): Entry {
  const {kind, options} = snapshot.context
  return {
    time: Date.now(),
    event: stableEvent(event),
    options: options(),
    state: chartOf(kind).stateOf(snapshot),
    context: contextOf(snapshot),
    progress: progressOf(snapshot, passed),
  }
}

/**
 * Records what a person does to a widget, as JSON that `replay` runs again. Make it once, outside any render, and
 * pass it as `inspect`. A recording holds typed text, and in full any item that the widget did not mount with.
 *
 * At one of its limits it warns and stops. What it has by then still replays, since a replay starts at the mount.
 */
export function recorder(options: RecorderOptions = {}): Recorder {
  const room = createRoom(options)
  const logs = new Map<string, Log>()
  /** For each widget, the snapshot that its last step led to, and those of the microsteps since. */
  const passedBy = new WeakMap<object, AnySnapshot[]>()
  let latest: Log | undefined

  function record(inspected: InspectionEvent): void {
    if (inspected.type !== '@xstate.snapshot' && inspected.type !== '@xstate.microstep') return
    // A remote source is a child actor, and all that matters of it reaches the widget as an event.
    if (inspected.actorRef.sessionId !== inspected.rootId) return
    // The root actor runs one of Detent's charts.
    const snapshot = inspected.snapshot as unknown as AnySnapshot
    const passed = passedBy.get(inspected.actorRef) ?? []
    if (inspected.type === '@xstate.microstep') {
      passed.push(snapshot)
      return
    }
    passedBy.set(inspected.actorRef, [snapshot])
    // With no microstep, the chart never saw the event: a bare actor's feature has taken it over.
    if (passed.length === 1 && logs.has(inspected.rootId)) return
    const entry = entryOf(inspected.event, snapshot, passed)
    let log = logs.get(inspected.rootId)
    if (!room.take(entry)) {
      if (log) log.missedSteps = (log.missedSteps ?? 0) + 1
    } else if (log) log.entries.push(entry)
    else {
      log = {widget: snapshot.context.kind, entries: [entry]}
      logs.set(inspected.rootId, log)
    }
    // When a page goes, every widget on it unmounts, and that is no use of any.
    if (inspected.event.type !== 'unmount') latest = log
  }

  function recording(id?: string): Recording {
    const log = id === undefined ? latest : [...logs.values()].findLast(({entries}) => entries[0].options.id === id)
    if (log) return toRecording(log)
    if (room.isFull()) {
      const wanted = id === undefined ? 'the widget that was used last' : `any widget with the id “${id}”`
      throw new Error(`Detent: the recorder was full before ${wanted} mounted. Raise its \`maxSteps\` or \`maxSize\`.`)
    }
    const widget = id === undefined ? 'no widget' : `no widget with the id “${id}”`
    throw new Error(`Detent: ${widget} has mounted with this recorder. Pass it as \`inspect\` from the first render.`)
  }

  return Object.assign(record, {recording, toJSON: () => recording()})
}
