import type {AnyActorLogic, EventObject, InspectionEvent, Observer} from 'xstate'
import type {ChartSnapshot} from './xstate-internals'

/** The types that go with one chart. */
export interface ChartTypes {
  options: object
  resolved: {
    id: string
    inspect?: Observer<InspectionEvent> | ((event: InspectionEvent) => void)
    itemToKey(item: never): unknown
  }
  state: object
  context: {options(): object; proposal?(): {state: object}}
  event: EventObject
  feature?: unknown
}

export type SnapshotOf<Types extends ChartTypes> = ChartSnapshot<Types['context']>

/** A feature, as far as a store runs it. */
export interface RunningFeature<Store = never, Event = never> {
  /**
   * What makes two values the same feature from one render to the next. With an id, its functions may be written
   * inline: `chart`, `connect` and `extend` are taken from the first value, and all else from the latest.
   */
  id?: string
  /** Starts the feature's timers and requests when the widget mounts, and returns what stops them. */
  connect?(store: Store): () => void
  /** Sees each event before the chart does. Returning true takes the event over. */
  intercept?(store: Store, event: Event): boolean
  /** Whether `intercept` would keep this event for later. Its key is then the widget's, whatever the chart says now. */
  defers?(store: Store, event: Event): boolean
}

export type FeatureOf<Types extends ChartTypes> = RunningFeature & Types['feature']

/** What the callbacks are told of one step, by the name that is in each callback's. */
export type Changes = Record<string, [from: unknown, to: unknown]>

/** A machine, and what a store has to know about it. */
export interface Chart<Types extends ChartTypes> {
  machine: AnyActorLogic
  /** Checks the options and fills in their defaults. */
  resolve(options: Types['options']): Types['resolved']
  /** The machine's first snapshot, where that can be had without entering the machine. */
  quickStart?(options: Types['resolved']): SnapshotOf<Types> | undefined
  stateOf(snapshot: SnapshotOf<Types>): Types['state']
  /** Values that options control under names which the state lacks, as `selectedKey` controls the selection. */
  aliasesOf?(snapshot: SnapshotOf<Types>): object
  /** The changes to report, in place of these changes of the state. */
  reviseChanges?(changes: Changes, step: Step<Types>, options: Types['resolved']): Changes
  /** Whether the snapshot's new options call for a transition, controlled values aside. */
  isOutOfStep?(snapshot: SnapshotOf<Types>, previous: Types['resolved']): boolean
  featuresOf?(options: Types['resolved']): FeatureOf<Types>[]
  /** Copies of what a context changes in place: for a preview to work on, or for the widget to go on with. */
  copyCaches?(context: Types['context'], isPreview: boolean): Partial<Types['context']>
}

/** One event and what came of it. */
export interface Step<Types extends ChartTypes> {
  event: Types['event']
  before: SnapshotOf<Types>
  after: SnapshotOf<Types>
  /** The state that the event asked for, before controlled options had their say. */
  wanted: Types['state']
}

export function stepOf<Types extends ChartTypes>(
  {stateOf}: Chart<Types>,
  event: Types['event'],
  before: SnapshotOf<Types>,
  after: SnapshotOf<Types>,
): Step<Types> {
  const {proposal} = after.context
  const isHeldBack = proposal && proposal !== before.context.proposal
  return {event, before, after, wanted: isHeldBack ? proposal().state : stateOf(after)}
}
