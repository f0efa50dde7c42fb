import type {AnyActorScope, AnyMachineSnapshot, AnyStateMachine, EventObject} from 'xstate'
import {callsFor} from './callbacks'
import {type Chart, type ChartTypes, type SnapshotOf, type Step, stepOf} from './chart'
import {createConnections, isIntercepted} from './connections'
import {previewOf} from './preview'
import {readersOf, type Store} from './store'
import {afterTransition, isStop, reportStep, withMethods} from './xstate-internals'

/** What a running actor's transitions go through. */
type Host<Snapshot> = (before: Snapshot, event: EventObject) => Snapshot

function refuseOptions(): never {
  throw new Error('Detent: the options of an actor are its input, and cannot change. Use `createStore` for that.')
}

/** Does for one actor what a store does for a widget, and is that store to its features. */
function startHost<Types extends ChartTypes>(
  chart: Chart<Types>,
  first: SnapshotOf<Types>,
  scope: AnyActorScope,
  transition: Host<SnapshotOf<Types>>,
): Host<SnapshotOf<Types>> {
  const listeners = new Set<(step: Step<Types>) => void>()
  /** The events on their way to the actor that the features have seen already. */
  const seen: EventObject[] = []
  const connectOnly = createConnections(() => store)
  let snapshot = first
  let isStopped = false
  /** The event that the actor is in a transition for. */
  let current: EventObject | undefined

  function stop(): void {
    isStopped = true
    connectOnly([])
  }

  /** An error ends an actor with no further event, so the features have to be stopped on its way. */
  function stoppingOnError(work: () => void): void {
    try {
      work()
    } catch (error) {
      stop()
      throw error
    }
  }

  function takeStep(event: EventObject): void {
    const before = snapshot
    snapshot = transition(before, event)
    if (event !== current) reportStep(scope, event, snapshot)
    const step = stepOf(chart, event, before, snapshot)
    const publish = (): void => {
      for (const call of callsFor(chart, step, store.getOptions(), listeners)) call()
    }
    afterTransition(scope, () => stoppingOnError(publish))
  }

  const store: Store<Types> = {
    ...readersOf(chart, () => snapshot, listeners),
    getActor: () => scope.self,
    send(event) {
      if (isStopped || isIntercepted(store, event)) return
      // What a feature sends as it intercepts an event has to come before that event, so it cannot wait in the mailbox.
      if (current) return takeStep(event)
      seen.push(event)
      scope.self.send(event)
    },
    preview: (options) => previewOf(chart, snapshot, chart.resolve(options)),
    setOptions: refuseOptions,
    impose: refuseOptions,
    connect: () => () => {},
  }

  stoppingOnError(() => connectOnly(store.getFeatures()))

  return (before, event) => {
    if (isStop(event)) {
      stop()
      return transition(before, event)
    }
    current = event
    stoppingOnError(() => (event === seen[0] && seen.shift() ? takeStep(event) : store.send(event)))
    current = undefined
    return snapshot
  }
}

/** Makes a chart's machine work under `createActor` alone: its callbacks fire, and its features run until it stops. */
export function withHost<Machine extends AnyStateMachine, Types extends ChartTypes>(
  machine: Machine,
  chart: Chart<Types>,
): Machine {
  /** XState's pure functions, and a store, run the machine without starting it, and so find no host. */
  const hosts = new WeakMap<object, Host<SnapshotOf<Types>>>()
  return withMethods(machine, ({start, transition}) => ({
    start(snapshot: AnyMachineSnapshot, scope?: AnyActorScope) {
      start(snapshot)
      if (!scope) return
      // The host is handed only this machine's snapshots.
      const next: Host<SnapshotOf<Types>> = (before, event) => transition(before as typeof snapshot, event, scope)
      hosts.set(scope, startHost(chart, snapshot, scope, next))
    },
    transition: (before, event, scope) =>
      (hosts.get(scope)?.(before, event) as typeof before | undefined) ?? transition(before, event, scope),
  }))
}
