// All that leans on how XState works inside, rather than on what it documents. `test/xstate-internals.test.ts` has a
// test for each assumption.
import {
  type AnyActorLogic,
  type AnyActorRef,
  type AnyActorScope,
  type AnyMachineSnapshot,
  type AnyStateMachine,
  assign,
  createActor,
  type EventObject,
  type StateValue,
} from 'xstate'

/** What Detent reads of a chart's snapshot. */
export interface ChartSnapshot<Context> {
  value: StateValue
  context: Context
  matches(value: StateValue): boolean
  hasTag(tag: string): boolean
  can(event: EventObject): boolean
}

/** The methods through which an actor runs a machine. */
export type Methods = Pick<
  AnyStateMachine,
  'getInitialSnapshot' | 'transition' | 'start' | 'getPersistedSnapshot' | 'restoreSnapshot'
>

/**
 * Replaces some of a machine's methods, in it and in whatever its `provide` returns. `replace` is given the methods as
 * they were, which XState has bound to the machine.
 */
export function withMethods<Machine extends AnyStateMachine>(
  machine: Machine,
  replace: (earlier: Methods, machine: Machine) => Partial<Methods>,
): Machine {
  const provide = machine.provide.bind(machine)
  return Object.assign(machine, replace({...machine}, machine), {
    // What is provided changes no type.
    provide: (implementations: never) => withMethods(provide(implementations) as Machine, replace),
  })
}

/** A snapshot is a plain object whose methods read `this`, so a copy works as the original does. */
export function withContext<Snapshot extends ChartSnapshot<object>>(
  snapshot: Snapshot,
  changes: Partial<Snapshot['context']>,
): Snapshot {
  return {...snapshot, context: {...snapshot.context, ...changes}}
}

/**
 * An `assign` that keeps the rest of its snapshot. XState's own works out the value and the tags of every state again,
 * which takes longer than most changes do.
 */
export function assignOnly(change: (args: {context: object; event: EventObject}) => object): object {
  const resolve = (_: AnyActorScope, snapshot: AnyMachineSnapshot, args: Parameters<typeof change>[0]): unknown[] => [
    withContext(snapshot, change(args)),
  ]
  return Object.assign(assign(change as never), {resolve})
}

/** A snapshot names its machine, and goes by that machine's states whichever other machine is handed it. */
export const machineOf = (snapshot: ChartSnapshot<unknown>): AnyStateMachine => (snapshot as AnyMachineSnapshot).machine

const nothing = (): void => {}

/**
 * A scope in which a machine only works out its next snapshot. XState's own `transition` and `initialTransition` make
 * an actor for that each time, which enters the whole chart once more. Only a state with `invoke` would need one.
 */
const inertScope = (): AnyActorScope => ({system: {_sendInspectionEvent: nothing}, actionExecutor: nothing}) as never

/** The first snapshot of a machine. XState keeps what that throws in the snapshot, and this throws it. */
export function firstSnapshotOf<Context>(machine: AnyActorLogic, input: object): ChartSnapshot<Context> {
  const snapshot = machine.getInitialSnapshot(inertScope(), input)
  if (snapshot.status === 'error') throw snapshot.error
  return snapshot
}

/** The snapshot that an event would lead to. It starts no timer and runs no effect. */
export const snapshotAfter = <Snapshot>(machine: AnyActorLogic, snapshot: Snapshot, event: EventObject): Snapshot =>
  machine.transition(snapshot, event, inertScope())

/** Whoever keeps a chart's snapshot in place of its actor. */
export interface SnapshotKeeper<Snapshot> {
  getSnapshot(): Snapshot
  /** Takes one step, for which `next` gives the snapshot that follows any other. */
  step(event: EventObject, next: (before: Snapshot) => Snapshot): void
  /** An actor that has really stopped cannot start again, so this one only shows as stopped. */
  isStopped(): boolean
}

/** Starts an actor that runs a chart's timers and tells inspectors of it, and leaves the snapshot to a keeper. */
export function startActorFor<Snapshot extends object>(
  machine: AnyActorLogic,
  keeper: SnapshotKeeper<Snapshot>,
  options: Parameters<typeof createActor>[1],
): AnyActorRef {
  // An inspector finds the chart's definition on the actor's logic, so that inherits from the machine.
  const logic: AnyActorLogic = Object.create(machine)
  logic.getInitialSnapshot = keeper.getSnapshot
  logic.start = undefined
  logic.transition = (_, event, scope) => {
    keeper.step(event, (before) => machine.transition(before, event, scope))
    return keeper.isStopped() ? {...keeper.getSnapshot(), status: 'stopped'} : keeper.getSnapshot()
  }
  return createActor(logic, options).start()
}

/** The event with which XState stops an actor. */
export const isStop = ({type}: EventObject): boolean => type === 'xstate.stop'

/** `restoreSnapshot` is not given the actor's input, but the actor has its options by then. */
export const inputOf = ({self}: AnyActorScope): unknown => (self as {options?: {input?: unknown}}).options?.input

/** Runs the work once the actor shows the snapshot that its transition is making, and before its subscribers hear. */
export const afterTransition = (scope: AnyActorScope, work: () => void): void => scope.defer(work)

/** Tells inspectors of a step that was taken inside the transition for another event, of which XState tells itself. */
export function reportStep(scope: AnyActorScope, event: EventObject, snapshot: object): void {
  const {self, system} = scope as AnyActorScope & {system: {_sendInspectionEvent(event: object): void}}
  system._sendInspectionEvent({type: '@xstate.snapshot', actorRef: self, event, snapshot})
}
