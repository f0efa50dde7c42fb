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
import {
  type AnySnapshot,
  chartOf,
  featureItemsOf,
  itemsOf,
  type Options,
  type ResolvedOptions,
  withOptions,
} from './charts'
import {differenceBetween} from './compare'
import {blankContext, contextOf} from './context'
import {decode, isPlainOption} from './encoding'
import {followRecorded} from './follow'
import {fingerprintOf, formatVersion, isObject, type Recording, refuse} from './format'
import {type Progress, paced} from './paced-search'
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

/** A step of a recording with an earlier format version, at which this release would have done something else. */
export interface ReplayDifference<Item> {
  /** The index in `steps`, which holds the recorded state. */
  step: number
  /** The state that this release would have given. */
  state: ReplayedState<Item>
  /** The step, its event and the first field that differs, in words. */
  message: string
}

export interface Replay<Item> {
  /** The state after the last step. */
  state: ReplayedState<Item>
  /** The first one is the mount. */
  steps: ReplayedStep<Item>[]
  /** How many more steps followed once the recorder was full, if any did. `state` is the one before them. */
  missedSteps?: number
  /** Where the recorded state was followed in place of this release's, if anywhere. */
  differences?: ReplayDifference<Item>[]
}

export interface ReplaySettings {
  /** Whether each state is held against the recorded one. Turn it off once a recorded fault is mended. */
  verify?: boolean
}

const featureOptions = ['filter', 'source', 'groups', 'create', 'features']

function checkItems({items: recorded}: Recording, items: readonly unknown[], options: ResolvedOptions): void {
  if (items.length !== recorded.count) {
    refuse(`it was made for other items: the widget mounted with ${recorded.count}, and \`items\` has ${items.length}.`)
  }
  if (fingerprintOf(items, options) !== recorded.fingerprint) {
    refuse('it was made for other items: their keys, labels or order differ. Check `itemToString` and `itemToKey` too.')
  }
}

/** The items that the features list, where the recording has numbered them. */
function featureItemsFor({widget, featureItems: recorded}: Recording, options: ResolvedOptions): unknown[] {
  const items = recorded ? featureItemsOf(widget, options) : []
  if (recorded && (items.length !== recorded.count || fingerprintOf(items, options) !== recorded.fingerprint)) {
    refuse(
      `it was made for other items: its \`features\` listed ${recorded.count} more, and these list ${items.length}, or others.`,
    )
  }
  return items
}

/** The caller's functions and features. The answers of a server and of `toItem` are recorded, so neither is asked. */
function behaviourOf({uses}: Recording, options: Options, progress: () => Progress): Options {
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

/** What the widget used and the caller has not passed. A replay stands in for a source and for `create`. */
function lackingFrom(options: Options, {uses}: Recording): string[] {
  return uses.filter((name) => !options[name] && name !== 'source' && name !== 'create')
}

function warnOf({missedSteps, version}: Recording, [first, ...others]: ReplayDifference<unknown>[]): void {
  if (missedSteps) {
    console.warn(`Detent: this recording ends early: its recorder was full, and missed the last ${missedSteps} steps.`)
  }
  if (first) {
    console.warn(
      `Detent: this recording has the earlier format version ${version}, so its recorded states stand. This release, ` +
        `with these options, differs ${first.message}. \`differences\` lists ${others.length + 1} in all.`,
    )
  }
}

/**
 * Runs a recording, or its JSON as text or bytes, through the chart: at once, with no DOM, timer or request.
 * `options` are the items that the widget mounted with, and its functions and features; every plain option is in the
 * recording.
 *
 * It throws, with the cause, if the recording is damaged, newer or made for other items, or if a state differs from
 * the recorded one. A recording with an earlier format version was made under earlier rules, so there the recorded
 * state stands, and `differences` says where.
 */
export function replay<Item>(
  recording: Recording | string | object,
  options: PickerOptions<Item> | TagGroupOptions<Item> = {},
  {verify = true}: ReplaySettings = {},
): Replay<Item> {
  const checked = readRecording(recording)
  const chart = chartOf(checked.widget)
  const passed: Options = {...options}
  const complete = chart.resolve({...passed, items: passed.items ?? []})
  checkItems(checked, itemsOf(passed), complete)
  // Resolving has moved those of `features` that have an option of their own into it.
  const given: Options = {...passed, ...Object.fromEntries(featureOptions.map((name) => [name, complete[name]]))}

  const items = [...itemsOf(given), ...featureItemsFor(checked, complete), ...checked.otherItems]
  const lacking = lackingFrom(given, checked)
  const hint = lacking.length ? ` It was recorded with ${lacking.join(' and ')}, which \`options\` lacks.` : ''
  // Rules have changed since an earlier version. But a function that is missing is a likelier cause, and can be put right.
  const followsRecording = checked.version < formatVersion && lacking.every((name) => name === 'amend')
  const differences: ReplayDifference<Item>[] = []
  let current: Progress = {}
  let snapshot: AnySnapshot | undefined
  const behaviour = behaviourOf(checked, given, () => current)
  const plain: Options = {}
  const context: Options = checked.version > 1 ? {...blankContext} : {}

  const steps = checked.steps.map((step, index): ReplayedStep<Item> => {
    current = step
    Object.assign(plain, decode(step.options ?? {}, items))
    for (const name of step.unset ?? []) delete plain[name]
    const resolved = chart.resolve({...behaviour, ...plain})
    const event: AnyEventObject = {...decode(step.event, items), type: step.event.type}
    const before = snapshot && withOptions(snapshot, resolved)
    const [after]: [AnySnapshot, unknown] = before
      ? transition(chart.machine, before, event.type === 'timer' ? timerOf(before, event.region) : event)
      : initialTransition(chart.machine, resolved)
    snapshot = after
    const state = chart.stateOf(after)
    if (!verify) return {event, state, value: after.value}

    const recorded = decode(step.state, items)
    Object.assign(context, decode(step.context ?? {}, items))
    const difference = differenceBetween({...recorded, ...context}, {...state, ...contextOf(after)}, resolved)
    if (!difference) return {event, state, value: after.value}
    const message = `at step ${index}, \`${event.type}\`: ${difference}`
    if (!followsRecording) throw new Error(`Detent: the replay differs ${message}.${hint}`)
    differences.push({step: index, state, message})
    snapshot = followRecorded(chart, after, event, recorded)
    return {event, state: {...state, ...recorded}, value: snapshot.value}
  })
  warnOf(checked, differences)
  const {missedSteps} = checked
  return {
    state: steps.at(-1)?.state ?? {},
    steps,
    ...(missedSteps && {missedSteps}),
    ...(differences.length > 0 && {differences}),
  }
}
