import {
  type AnyActorLogic,
  type AnyActorRef,
  createActor,
  type EventObject,
  initialTransition,
  transition,
} from 'xstate'
import type {Feature} from '../picker/feature'
import type {WidgetOptions} from '../picker/options'
import {stateFromOptions} from '../picker/state'
import {type AmendableContext, type ChartSnapshot, differences, isEmpty, withContext} from './amend'
import {callbacksFor} from './callbacks'

/** The types that go with one chart. */
export interface ChartTypes {
  options: object
  resolved: Pick<WidgetOptions<never>, 'inspect'> & {id: string; itemToKey(item: never): unknown}
  state: object
  context: {options(): object; proposal?(): {state: object}}
  event: EventObject
}

type SnapshotOf<Types extends ChartTypes> = ChartSnapshot<Types['context']>

/** A machine, and what a store has to know about it. */
export interface Chart<Types extends ChartTypes> {
  machine: AnyActorLogic
  /** Checks the options and fills in their defaults. */
  resolve(options: Types['options']): Types['resolved']
  stateOf(snapshot: SnapshotOf<Types>): Types['state']
  /** Whether the snapshot's new options call for a transition, controlled values aside. */
  isOutOfStep?(snapshot: SnapshotOf<Types>, previous: Types['resolved']): boolean
  featuresOf?(options: Types['resolved']): Feature[]
}

/** One event and what came of it. */
export interface Step<Types extends ChartTypes> {
  event: Types['event']
  before: SnapshotOf<Types>
  after: SnapshotOf<Types>
  /** The state that the event asked for, before controlled options had their say. */
  wanted: Types['state']
}

/** One running widget: its actor, its latest options, and the order in which the world hears of each event. */
export interface Store<Types extends ChartTypes> {
  getSnapshot(): SnapshotOf<Types>
  getState(): Types['state']
  getOptions(): Types['resolved']
  getFeatures(): Feature[]
  getActor(): AnyActorRef
  /** An event sent while another is being handled waits its turn. What a callback throws is thrown here. */
  send(event: Types['event']): void
  /** Hears every event once its snapshot is in place, before the callbacks do. */
  onStep(listener: (step: Step<Types>) => void): () => void
  /** The snapshot as it would be with these options. It changes nothing, so a render may call it. */
  preview(options: Types['options']): SnapshotOf<Types>
  setOptions(options: Types['options']): void
  /** Sets what the page imposes on the options: its language, or a disabled fieldset. */
  impose(facts: Pick<WidgetOptions<never>, 'locale' | 'disabled'>): void
  /**
   * Starts the features. What it returns stops them and every timer, and the actor then shows as stopped. The state
   * stays, and it can be connected again.
   */
  connect(): () => void
}

export function createStore<Types extends ChartTypes>(chart: Chart<Types>, options: Types['options']): Store<Types> {
  type Snapshot = SnapshotOf<Types>
  const {machine, stateOf} = chart
  const sync = {type: 'options.change'}
  const listeners = new Set<(step: Step<Types>) => void>()
  const connections = new Map<Feature['connect'], () => void>()
  const inbox: EventObject[] = []
  const steps: Step<Types>[] = []
  const errors: unknown[] = []
  let given = options
  let imposed: Parameters<Store<Types>['impose']>[0] = {}
  let snapshot: Snapshot = initialTransition(machine, resolve(options))[0]
  let actor: AnyActorRef | undefined
  let life: 'new' | 'connected' | 'stopped' = 'new'
  let draining = false
  // XState keeps what the first transition throws in the snapshot.
  if (Reflect.get(snapshot, 'status') === 'error') throw Reflect.get(snapshot, 'error')

  function resolve(next: Types['options']): Types['resolved'] {
    const {locale, disabled} = imposed
    return chart.resolve({locale, ...next, ...(disabled && {disabled})})
  }

  function withOptions(next: Types['options']): [Snapshot, needsSync: boolean] {
    const resolved = resolve(next)
    const updated = withContext<AmendableContext<object>, never>(snapshot as never, {
      options: () => resolved,
    }) as Snapshot
    const state = stateOf(updated)
    const isContradicted = !isEmpty(differences(state, stateFromOptions(state, resolved, '')))
    return [updated, isContradicted || !!chart.isOutOfStep?.(updated, store.getOptions())]
  }

  function attempt(work: () => void): void {
    try {
      work()
    } catch (error) {
      errors.push(error)
    }
  }

  /** The actor is made on first use, so a render that is thrown away never shows up in an inspector. */
  function startActor(): AnyActorRef {
    const logic: AnyActorLogic = Object.create(machine)
    logic.getInitialSnapshot = () => snapshot
    // XState stops an actor for good when a transition throws, and these run the caller's code.
    logic.transition = (_, event, scope) => {
      attempt(() => {
        const before = snapshot
        snapshot = machine.transition(before, event, scope)
        const proposal = snapshot.context.proposal
        const wanted = proposal && proposal !== before.context.proposal ? proposal().state : stateOf(snapshot)
        steps.push({event, before, after: snapshot, wanted})
      })
      // An actor that is really stopped cannot start again, and StrictMode mounts every widget twice.
      return life === 'stopped' ? {...snapshot, status: 'stopped'} : snapshot
    }
    const {id, inspect} = store.getOptions()
    const started = createActor(logic, {id, inspect}).start()
    // The chart's own timers reach the actor without passing through `send`.
    started.subscribe(drain)
    return started
  }

  function publish(step: Step<Types>): void {
    const {event, before, after, wanted} = step
    const change = {type: event.type, before: stateOf(before), after: stateOf(after), wanted}
    const calls = callbacksFor(change, store.getOptions())
    for (const listener of [...listeners]) attempt(() => listener(step))
    calls.forEach(attempt)
  }

  function drain(): void {
    if (draining) return
    draining = true
    while (steps.length || inbox.length) {
      const step = steps.shift()
      const event = step ? undefined : inbox.shift()
      attempt(() => (step ? publish(step) : event && store.getActor().send(event)))
    }
    draining = false
    if (errors.length) throw errors.splice(0)[0]
  }

  function connectFeatures(): void {
    const wanted = life === 'connected' ? store.getFeatures().map(({connect}) => connect) : []
    for (const [connect, disconnect] of connections) {
      if (!wanted.includes(connect) && connections.delete(connect)) disconnect()
    }
    for (const connect of wanted) {
      if (!connect || connections.has(connect)) continue
      // A feature may send as it connects, and a callback may then set options and arrive here again.
      connections.set(connect, () => {})
      // Only a picker's chart has features.
      connections.set(connect, connect(store as never))
    }
  }

  const store: Store<Types> = {
    getSnapshot: () => snapshot,
    getState: () => stateOf(snapshot),
    // The context's options are the ones that `resolve` returned.
    getOptions: () => snapshot.context.options() as Types['resolved'],
    getFeatures: () => chart.featuresOf?.(store.getOptions()) ?? [],
    getActor() {
      actor ??= startActor()
      return actor
    },
    send(event) {
      if (store.getFeatures().some((feature) => feature.intercept?.(store as never, event as never))) return
      inbox.push(event)
      drain()
    },
    onStep(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    preview(next) {
      if (next === given) return snapshot
      const [updated, needsSync] = withOptions(next)
      return needsSync ? transition(machine, updated, sync)[0] : updated
    },
    setOptions(next) {
      const [updated, needsSync] = withOptions(next)
      given = next
      snapshot = updated
      // Events that are already waiting must not meet new options with a list made for the old ones.
      if (needsSync) inbox.unshift(sync)
      drain()
      connectFeatures()
    },
    impose(facts) {
      imposed = {...imposed, ...facts}
      store.setOptions(given)
    },
    connect() {
      // An inspector hears of a change of status only with an event, which the chart is free to ignore.
      if (life === 'stopped') inbox.push({type: 'remount'})
      life = 'connected'
      store.getActor()
      drain()
      connectFeatures()
      return () => {
        life = 'stopped'
        connectFeatures()
        inbox.push({type: 'unmount'})
        drain()
      }
    },
  }
  return store
}
