import {
  type AnyMachineSnapshot,
  type AnyStateMachine,
  type AnyStateNode,
  type InspectionEvent,
  StateMachine,
} from 'xstate'
import {endsOf, eventName, regionIdOf, triggerOf} from '../chart/from-machine'
import {arrowId} from '../chart/model'

export interface LoggedEvent {
  serial: number
  type: string
  /** The event's own plain fields. */
  detail: string
  /** The states that it led into. */
  entered: string[]
  /** How many times in a row it came. */
  count: number
}

/** One running chart: a widget's, or that of its remote source. */
export interface TracedActor {
  machine: AnyStateMachine
  snapshot: AnyMachineSnapshot
  active: string[]
  /** The arrows of the last step that took any. */
  taken: string[]
  /** By a region's id, the trigger of its last arrow. */
  captions: Map<string, string>
}

export interface TraceView {
  /** The widget that was last used, and then its children. */
  actors: TracedActor[]
  /** The newest first. */
  events: LoggedEvent[]
}

export interface Trace {
  inspect(event: InspectionEvent): void
  subscribe(listener: () => void): () => void
  getView(): TraceView
}

type Inspected<Type> = Extract<InspectionEvent, {type: Type}>

const eventsKept = 50

function activeIn(node: AnyStateNode, value: unknown): AnyStateNode[] {
  const entries = typeof value === 'string' ? [[value, {}] as const] : Object.entries(Object(value))
  return entries.flatMap(([key, inner]) => {
    const child = node.states[key]
    return child ? [child, ...activeIn(child, inner)] : []
  })
}

function detailOf({type, ...fields}: {type: string}): string {
  if (type.startsWith('xstate.')) return ''
  const plain = Object.entries(fields).filter(([, value]) => value === true || /string|number/.test(typeof value))
  return plain.map(([name, value]) => (value === true ? name : `${name}: ${JSON.stringify(value)}`)).join(', ')
}

/** Gathers what XState's inspection tells of an example's widgets. It knows nothing of the adapter. */
export function createTrace(): Trace {
  const widgets = new Map<string, Map<unknown, TracedActor>>()
  const microsteps = new Map<unknown, Inspected<'@xstate.microstep'>['_transitions']>()
  const listeners = new Set<() => void>()
  let shownWidget: string | undefined
  let events: LoggedEvent[] = []
  let view: TraceView = {actors: [], events}
  let frame = 0

  function log(event: {type: string}, entered: string[]): void {
    const [last] = events
    const type = eventName(event.type)
    const detail = detailOf(event)
    const repeats =
      last?.type === type &&
      (type === 'item.hover' || last.detail === detail) &&
      !entered.length &&
      !last.entered.length
    const entry = {serial: (last?.serial ?? 0) + 1, type, detail, entered}
    events = [{...entry, count: repeats ? last.count + 1 : 1}, ...events.slice(repeats ? 1 : 0, eventsKept)]
  }

  function record({actorRef, rootId, event, snapshot: published}: Inspected<'@xstate.snapshot'>): void {
    const machine = 'machine' in published && published.machine
    // The promise of a request is an actor too, but it has no chart.
    if (!(machine instanceof StateMachine)) return
    const snapshot = published as AnyMachineSnapshot
    const actors = widgets.get(rootId) ?? new Map<unknown, TracedActor>()
    const before = actors.get(actorRef)
    const moves = (microsteps.get(actorRef) ?? []).filter(({target}) => target?.length)
    microsteps.delete(actorRef)

    const active = activeIn(machine.root, snapshot.value)
    const captions = new Map(before?.captions)
    for (const move of moves) captions.set(regionIdOf(move.source), triggerOf(move))
    const taken = moves.length ? moves.flatMap(endsOf).map(arrowId) : (before?.taken ?? [])
    widgets.set(rootId, actors.set(actorRef, {machine, snapshot, active: active.map(({id}) => id), taken, captions}))
    shownWidget = before ? rootId : (shownWidget ?? rootId)
    if (!before) return
    const entered = active.filter(({id, type}) => type === 'atomic' && !before.active.includes(id))
    log(
      event,
      entered.map(({key, parent}) => `${parent?.key}.${key}`),
    )
  }

  // Once a frame, so that the panels cost a fast typist nothing extra, and never render inside an example's commit.
  function publish(): void {
    frame = 0
    view = {actors: [...(widgets.get(shownWidget ?? '')?.values() ?? [])], events}
    for (const listener of listeners) listener()
  }

  return {
    inspect(event) {
      if (event.type === '@xstate.microstep') {
        microsteps.set(event.actorRef, [...(microsteps.get(event.actorRef) ?? []), ...event._transitions])
      } else if (event.type === '@xstate.snapshot') {
        record(event)
        if (!frame) frame = requestAnimationFrame(publish)
      }
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    getView: () => view,
  }
}
