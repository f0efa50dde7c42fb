import type {AnyActorRef, EventObject} from 'xstate'
import {callsFor} from './callbacks'
import {type Chart, type ChartTypes, type FeatureOf, type SnapshotOf, type Step, stepOf} from './chart'
import {createConnections, isIntercepted} from './connections'
import type {FeatureEvent} from './events'
import {hasChangedInPlace, previewOf, sync, underOptions} from './preview'
import {createQueue} from './queue'
import {saySame, takeCallbacks} from './same-options'
import {firstSnapshotOf, startActorFor} from './xstate-internals'

interface PageFacts {
  locale?: string
  disabled?: boolean
}

/** One running widget: its actor, its latest options, and the order in which the world hears of each event. */
export interface Store<Types extends ChartTypes> {
  getSnapshot(): SnapshotOf<Types>
  getState(): Types['state']
  getOptions(): Types['resolved']
  getFeatures(): FeatureOf<Types>[]
  getActor(): AnyActorRef
  /** An event sent while another is being handled waits its turn. What a callback throws is thrown here. */
  send(event: Types['event'] | FeatureEvent): void
  /** Hears every event once its snapshot is in place, before the callbacks do. */
  onStep(listener: (step: Step<Types>) => void): () => void
  /**
   * The snapshot as it would be with these options: the very one that there is, if only their callbacks are new. It
   * changes nothing, so a render may call it.
   */
  preview(options: Types['options']): SnapshotOf<Types>
  setOptions(options: Types['options']): void
  /** Sets what the page imposes on the options: its language, or a disabled fieldset. */
  impose(facts: PageFacts): void
  /**
   * Starts the features. What it returns stops them and every timer, and the actor then shows as stopped. The state
   * stays, and it can be connected again.
   */
  connect(): () => void
}

/** The part of a store that only looks on, which is the same whatever keeps the snapshot. */
export function readersOf<Types extends ChartTypes>(
  chart: Chart<Types>,
  getSnapshot: () => SnapshotOf<Types>,
  listeners: Set<(step: Step<Types>) => void>,
): Pick<Store<Types>, 'getSnapshot' | 'getState' | 'getOptions' | 'getFeatures' | 'onStep'> {
  // The context's options are the ones that `resolve` returned.
  const getOptions = (): Types['resolved'] => getSnapshot().context.options() as Types['resolved']
  return {
    getSnapshot,
    getState: () => chart.stateOf(getSnapshot()),
    getOptions,
    getFeatures: () => chart.featuresOf?.(getOptions()) ?? [],
    onStep(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

export function createStore<Types extends ChartTypes>(chart: Chart<Types>, options: Types['options']): Store<Types> {
  type Snapshot = SnapshotOf<Types>
  const listeners = new Set<(step: Step<Types>) => void>()
  /** By the options that were previewed. When those are set, the work is taken over and not done again. */
  const previews = new WeakMap<object, {from: Snapshot; shown: Snapshot}>()
  const queue = createQueue((event) => store.getActor().send(event))
  const connectOnly = createConnections(() => store)
  let given = options
  let imposed: PageFacts = {}
  const resolved = resolve(options)
  let snapshot: Snapshot = chart.quickStart?.(resolved) ?? firstSnapshotOf(chart.machine, resolved)
  let actor: AnyActorRef | undefined
  let life: 'new' | 'connected' | 'stopped' = 'new'

  function resolve(next: Types['options']): Types['resolved'] {
    const {locale, disabled} = imposed
    return chart.resolve({locale, ...next, ...(disabled && {disabled})})
  }

  /** XState stops an actor for good when a transition throws, and a transition runs the caller's code. */
  function takeStep(event: EventObject, next: (before: Snapshot) => Snapshot): void {
    queue.attempt(() => {
      const before = snapshot
      snapshot = next(before)
      const step = stepOf(chart, event, before, snapshot)
      queue.steps.push(() => callsFor(chart, step, store.getOptions(), listeners))
    })
  }

  /** The actor is made on first use: an untouched widget needs none, and no inspector sees a render that is thrown away. */
  function startActor(): AnyActorRef {
    const {id, inspect} = store.getOptions()
    const keeper = {getSnapshot: store.getSnapshot, step: takeStep, isStopped: () => life === 'stopped'}
    const started = startActorFor(chart.machine, keeper, {id, inspect})
    // The chart's own timers reach the actor without passing through `send`.
    started.subscribe(queue.drain)
    return started
  }

  function post(event: EventObject): void {
    queue.events.push(event)
    queue.drain()
  }

  const connectFeatures = (): void => connectOnly(life === 'connected' ? store.getFeatures() : [])

  function disconnect(): void {
    life = 'stopped'
    connectFeatures()
    if (actor) post({type: 'unmount'})
  }

  const store: Store<Types> = {
    ...readersOf(chart, () => snapshot, listeners),
    getActor() {
      actor ??= startActor()
      return actor
    },
    send(event) {
      if (!isIntercepted(store, event)) post(event)
    },
    preview(next) {
      const changesNothing = next === given || (saySame(given, next) && !hasChangedInPlace(chart, snapshot))
      const shown = changesNothing ? snapshot : previewOf(chart, snapshot, resolve(next))
      previews.set(next, {from: snapshot, shown})
      return shown
    },
    setOptions(next) {
      const preview = previews.get(next)
      previews.delete(next)
      given = next
      if (preview?.from === snapshot && preview.shown === snapshot) return takeCallbacks(store.getOptions(), next)
      const shown = preview?.from === snapshot ? preview.shown.context : undefined
      // A context's options are ones that `resolve` returned.
      const options = (shown?.options() as Types['resolved'] | undefined) ?? resolve(next)
      const [updated, needsSync] = underOptions(chart, snapshot, options, shown && chart.copyCaches?.(shown, false))
      snapshot = updated
      // Events that are already waiting must not meet new options with a list made for the old ones.
      if (needsSync) queue.events.unshift(sync)
      queue.drain()
      connectFeatures()
    },
    impose(facts) {
      imposed = {...imposed, ...facts}
      previews.delete(given)
      // Every widget is told its language as it mounts. Unless it starts with a search, its snapshot can stay.
      if (life === 'new' && !imposed.disabled && !('locale' in given)) {
        if (!chart.isOutOfStep?.(snapshot, Object.assign(store.getOptions(), facts))) return
      }
      store.setOptions(given)
    },
    connect() {
      // An inspector hears of a change of status only with an event, which the chart is free to ignore.
      if (actor && life === 'stopped') queue.events.push({type: 'remount'})
      life = 'connected'
      if (store.getOptions().inspect) store.getActor()
      queue.drain()
      connectFeatures()
      return disconnect
    },
  }
  return store
}
