import {createBrowserInspector, createInspector, type StatelyInspectionEvent} from '@statelyai/inspect'
import type {AnyActorRef, AnyEventObject, AnyMachineSnapshot, AnyStateMachine, InspectionEvent} from 'xstate'
import {abridge} from './abridge'
import {toDefinition} from './definition'
import {machineToDraw} from './machine-to-draw'

export interface StatelyOptions {
  /** What the inspector calls this widget. By default, its `id`. */
  name?: string
  /** Receives each message, as plain JSON, in place of the hosted page. */
  send?(message: StatelyInspectionEvent): void
  /** The inspector's page. The default is `https://stately.ai/inspect`. */
  url?: string
  /** Shows the page in this frame, not in a new window. */
  iframe?: HTMLIFrameElement | null
}

/** One inspector, and how often each name has been given out in it. */
interface Connection {
  next(event: InspectionEvent): void
  names: Map<string, number>
}

// A snapshot message holds a context and an event, and with its states and envelope it has to stay under 5 kB.
const maxContextBytes = 2400
const maxEventBytes = 1200

const inspectorOptions = {
  // The default of 10 cuts a nested chart's definition short.
  serializationDepthLimit: 32,
  // The messages are plain already, and the default would drop every key of an object after the tenth.
  serialize: (message: StatelyInspectionEvent) => message,
  // A page that connects late is sent the latest messages only, and can draw no chart whose first one has gone.
  maxDeferredEvents: 5000,
}

const byReceiver = new WeakMap<object, Connection>()
const byUrl = new Map<string | undefined, Connection>()

function connect({send, url, iframe}: StatelyOptions): Connection {
  const names = new Map<string, number>()
  if (send) {
    const {inspect} = createInspector({send}, inspectorOptions)
    return {names, next: (event) => inspect.next?.(event)}
  }
  const {inspect, adapter} = createBrowserInspector({...inspectorOptions, iframe, ...(url && {url})})
  // The library waits for the frame's `load`, and loses all that it had kept if the page connects before that.
  if (iframe) adapter.targetWindow = iframe.contentWindow
  else if (!adapter.targetWindow) {
    console.warn(
      'Detent: the browser blocked the window of the inspector. Allow pop-ups for this site and reload, or pass ' +
        '`iframe` to `stately`.',
    )
  }
  return {names, next: (event) => inspect.next?.(event)}
}

function connectionFor(options: StatelyOptions): Connection {
  const receiver = options.send ?? options.iframe
  const connection = (receiver ? byReceiver.get(receiver) : byUrl.get(options.url)) ?? connect(options)
  if (receiver) byReceiver.set(receiver, connection)
  else byUrl.set(options.url, connection)
  return connection
}

function uniqueName({names}: Connection, name: string): string {
  const count = (names.get(name) ?? 0) + 1
  names.set(name, count)
  return count > 1 ? `${name} (${count})` : name
}

function labelsOf(actor: AnyActorRef): (item: unknown) => string {
  return (item) => {
    try {
      return String((actor._parent ?? actor).getSnapshot().context.options().itemToString(item))
    } catch {
      // `itemToString` is the caller's code, and the item may be a wrong one. Watching must not break the widget.
      return '(no label)'
    }
  }
}

function abridgedSnapshot(actor: AnyActorRef, {status, value, context = {}}: AnyMachineSnapshot): object {
  return {status, value, context: abridge(context, maxContextBytes, labelsOf(actor)), children: {}, tags: []}
}

function abridgedEvent(actor: AnyActorRef, event: AnyEventObject): AnyEventObject {
  return {...abridge(event, maxEventBytes, labelsOf(actor)), type: event.type}
}

/** The chart of each widget's remote source, which has no way to say that it has stopped. */
const sources = new WeakMap<AnyActorRef, AnyActorRef>()

/** A source ends when its widget unmounts, and when another takes its place. */
function endSourceOf(widget: AnyActorRef, connection: Connection): void {
  const source = sources.get(widget)
  if (!source) return
  sources.delete(widget)
  // It has the fields of a snapshot that an inspector reads.
  const snapshot = {...abridgedSnapshot(source, source.getSnapshot()), status: 'stopped'} as AnyMachineSnapshot
  const event = {type: 'xstate.stop'}
  connection.next({type: '@xstate.snapshot', rootId: widget.sessionId, actorRef: source, event, snapshot})
}

const introduced = new WeakMap<AnyActorRef, {id: string; drawn: AnyStateMachine}>()

/** The library serialises all that it is given before any of its filters run, so it is given abridged stand-ins. */
function forward(event: InspectionEvent, options: StatelyOptions): void {
  // XState's inspection events narrow an actor to the little that every kind has; these are whole actors.
  const actor = event.actorRef as AnyActorRef & {logic?: AnyStateMachine}
  const machine = actor.logic
  // Each request of a remote source is an actor too, with no chart to draw.
  if (!machine?.config?.states) return
  const connection = connectionFor(options)
  const next = (changes: object): void => connection.next({...event, ...changes})

  /** An actor is introduced as it starts, and again under the same name when its features change its chart. */
  function introduce(snapshot: AnyMachineSnapshot): void {
    const known = introduced.get(actor)
    // An actor that could not start has no machine in its snapshot.
    const drawn = snapshot.machine ? machineToDraw(snapshot) : machine
    if (!drawn || known?.drawn === drawn) return
    const {sessionId, _parent} = actor
    if (_parent && !known) {
      endSourceOf(_parent, connection)
      sources.set(_parent, actor)
    }
    const name = options.name ? options.name + (_parent ? `-${drawn.id}` : '') : actor.id
    const id = known?.id ?? uniqueName(connection, name)
    const getSnapshot = (): object => abridgedSnapshot(actor, actor.getSnapshot())
    introduced.set(actor, {id, drawn})
    next({type: '@xstate.actor', actorRef: {id, sessionId, _parent, getSnapshot, logic: {config: toDefinition(drawn)}}})
  }

  if (event.type === '@xstate.event') {
    if (!introduced.has(actor)) introduce(actor.getSnapshot())
    next({event: abridgedEvent(actor, event.event), sourceRef: undefined})
  } else if (event.type === '@xstate.snapshot') {
    // The actor has a chart, so this is a machine's snapshot.
    const snapshot = event.snapshot as AnyMachineSnapshot
    introduce(snapshot)
    if (event.event.type === 'unmount') endSourceOf(actor, connection)
    next({event: abridgedEvent(actor, event.event), snapshot: abridgedSnapshot(actor, snapshot)})
  }
}

/**
 * Shows a widget's chart and transitions live in the Stately inspector: `inspect: stately()`. It may be written
 * inline, since nothing happens until the widget mounts. Widgets share one inspector, each under its own name.
 *
 * The inspector is a hosted page, and it receives labels and typed text. `send` keeps them in your own page.
 */
export function stately(options: StatelyOptions = {}): (event: InspectionEvent) => void {
  if (options.send !== undefined && typeof options.send !== 'function') {
    throw new TypeError('Detent: in `stately`, `send` must be a function that takes each message.')
  }
  return (event) => {
    // A server has no window to open, and nor has React Native.
    if (options.send || typeof document !== 'undefined') forward(event, options)
  }
}
