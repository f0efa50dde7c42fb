import {
  creatable,
  type Matcher,
  type PickerOptions,
  type PickerState,
  remote,
  type TagGroupOptions,
  type TagGroupState,
} from '@detent/core'
import {
  type AnyEventObject,
  type AnyMachineSnapshot,
  getNextTransitions,
  initialTransition,
  type StateValue,
  transition,
} from 'xstate'
import {type AnySnapshot, chartOf, itemsOf, type Options, type ResolvedOptions} from './charts'
import {decode, isPlainOption} from './encoding'
import {canonical, fingerprintOf, isObject, type RecordedStep, type Recording, refuse} from './format'
import {paced} from './paced-search'
import {readRecording} from './read'

/** The state of a picker or of a tag group. */
export type ReplayedState<Item> = Partial<PickerState<Item> & TagGroupState<Item>>

/** One event of a replay, and what it led to. */
export interface ReplayedStep<Item> {
  event: AnyEventObject
  state: ReplayedState<Item>
  /** The chart's active states, such as `{popup: 'open', highlight: 'keyboard'}`. */
  value: StateValue
}

export interface Replay<Item> {
  /** The state after the last step. */
  state: ReplayedState<Item>
  /** The first one is the mount. */
  steps: ReplayedStep<Item>[]
  /** How many more steps followed once the recorder was full, if any did. `state` is the one before them. */
  missedSteps?: number
}

export interface ReplaySettings {
  /** Whether a state that differs from the recorded one is an error. Turn it off once a recorded fault is mended. */
  verify?: boolean
}

function checkItems({items: recorded}: Recording, items: readonly unknown[], options: ResolvedOptions): void {
  if (items.length !== recorded.count) {
    refuse(`it was made for other items: the widget mounted with ${recorded.count}, and \`items\` has ${items.length}.`)
  }
  if (fingerprintOf(items, options) !== recorded.fingerprint) {
    refuse('it was made for other items: their keys, labels or order differ. Check `itemToString` and `itemToKey` too.')
  }
}

/** The caller's functions and features. The answers of a server and of `toItem` are recorded, so neither is asked. */
function behaviourOf({uses}: Recording, options: Options, progress: () => RecordedStep['search']): Options {
  const neverCalled = (): never => refuse('a feature was started, though a replay starts none.')
  return {
    ...(uses.includes('source') && {source: remote(neverCalled)}),
    ...(uses.includes('create') && {create: creatable(neverCalled)}),
    ...Object.fromEntries(Object.entries(options).filter(([name, value]) => value && !isPlainOption(name, value))),
    // A filter that is not a function is a matcher.
    ...(isObject(options.filter) && {filter: paced(options.filter as unknown as Matcher<unknown>, progress)}),
  }
}

function timerOf(snapshot: AnySnapshot, region: unknown): AnyEventObject {
  // Every chart is a machine.
  const timer = getNextTransitions(snapshot as unknown as AnyMachineSnapshot).find(
    ({eventType, source}) => eventType.startsWith('xstate.after.') && source.path[0] === region,
  )
  return {type: timer?.eventType ?? 'timer'}
}

/** A state with each item as its label and key, which is how two versions of one item compare as equal. */
function comparable(state: object, {itemToKey, itemToString}: ResolvedOptions): Options {
  const named = (item: unknown): string => {
    const [key, label] = [itemToKey(item), itemToString(item)]
    return isObject(key) || String(key) === label ? label : `${label} (${String(key)})`
  }
  const entries = Object.entries(state).map(([name, value]) => {
    if (Array.isArray(value)) return [name, value.map(named)]
    return [name, name === 'selectedItem' && value !== null ? named(value) : value]
  })
  return Object.fromEntries(entries)
}

function differenceBetween(recorded: Options, replayed: Options): string | undefined {
  const shown = (value: unknown): string => String(canonical(value)).replace(/^(.{200}).+/s, '$1…')
  const name = Object.keys(recorded).find((key) => canonical(recorded[key]) !== canonical(replayed[key]))
  return name && `\`${name}\` is ${shown(replayed[name])}, where ${shown(recorded[name])} was recorded`
}

/**
 * Runs a recording, or its JSON as text or bytes, through the chart: at once, with no DOM, timer or request.
 * `options` are the items that the widget mounted with, and its functions and features; every plain option is in the
 * recording.
 *
 * It throws, with the cause, if the recording is damaged, newer or made for other items, or if a state differs from
 * the recorded one.
 */
export function replay<Item>(
  recording: Recording | string | object,
  options: PickerOptions<Item> | TagGroupOptions<Item> = {},
  {verify = true}: ReplaySettings = {},
): Replay<Item> {
  const checked = readRecording(recording)
  const {machine, resolve, stateOf} = chartOf(checked.widget)
  const given: Options = {...options}
  checkItems(checked, itemsOf(given), resolve({...given, items: given.items ?? []}))

  const items = [...itemsOf(given), ...checked.otherItems]
  const missing = checked.uses.filter((name) => !given[name] && name !== 'source' && name !== 'create')
  const hint = missing.length ? ` It was recorded with ${missing.join(' and ')}, which \`options\` lacks.` : ''
  let current: RecordedStep | undefined
  let snapshot: AnySnapshot | undefined
  const behaviour = behaviourOf(checked, given, () => current?.search)
  const plain: Options = {}

  const steps = checked.steps.map((step, index): ReplayedStep<Item> => {
    current = step
    Object.assign(plain, decode(step.options ?? {}, items))
    for (const name of step.unset ?? []) delete plain[name]
    const resolved = resolve({...behaviour, ...plain})
    const event: AnyEventObject = {...decode(step.event, items), type: step.event.type}
    const before = snapshot && {...snapshot, context: {...snapshot.context, options: () => resolved}}
    const [after]: [AnySnapshot, unknown] = before
      ? transition(machine, before, event.type === 'timer' ? timerOf(before, event.region) : event)
      : initialTransition(machine, resolved)
    snapshot = after

    const state = stateOf(after)
    const difference =
      verify && differenceBetween(comparable(decode(step.state, items), resolved), comparable(state, resolved))
    if (difference)
      throw new Error(`Detent: the replay differs at step ${index}, \`${event.type}\`: ${difference}.${hint}`)
    return {event, state, value: after.value}
  })
  const {missedSteps} = checked
  if (missedSteps) {
    console.warn(`Detent: this recording ends early: its recorder was full, and missed the last ${missedSteps} steps.`)
  }
  return {state: steps.at(-1)?.state ?? {}, steps, ...(missedSteps && {missedSteps})}
}
