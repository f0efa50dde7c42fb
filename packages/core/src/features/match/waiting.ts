import type {FeatureEvent} from '../../engine/events'
import type {PickerEvent} from '../../picker/events'
import type {Feature} from '../../picker/feature'
import {isOpen, type PickerStore} from '../../picker/snapshot'
import {comesFrom} from '../../widget/origins'
import {broughtUpToDate, type EarlyEvent, editsEnd} from './early-event'
import {findRowsFor, lacksRows} from './progress'

// A key that needs rows which a search has yet to find waits for them, and whatever the person does next waits behind it.

type Store = PickerStore<unknown>

interface Queue {
  events: EarlyEvent[]
  /** The query that the first key waits for, until that key is sent. */
  query?: string
  /** What is sent meanwhile is the event itself, or follows from it. */
  isSending?: boolean
}

/** For each mounted widget, by its store's `getSnapshot`, which the two share. */
const queues = /* @__PURE__ */ new WeakMap<object, Queue>()

const waitingIn = (store: Store): EarlyEvent[] => queues.get(store.getSnapshot)?.events ?? []

const holds = (store: Store, type: string): boolean => waitingIn(store).some(({event}) => event.type === type)

/** What it returns drops the events that still wait. */
export function startWaiting({getSnapshot}: Store): () => void {
  queues.set(getSnapshot, {events: []})
  return () => queues.delete(getSnapshot)
}

/** With the popup closed, and in the prose around a mention, the keys that follow are the page's, and cannot wait. */
const keysCanWait = (store: Store): boolean =>
  isOpen(store.getSnapshot()) && !store.getFeatures().some(({id}) => id === 'mentions')

/** Whether nobody reads the outcome straight after this event, and the input can do without it for a moment. */
function canWait(store: Store, early: EarlyEvent): boolean {
  const {event} = early
  if (event.type === 'input.change') return !event.composing && editsEnd(early)
  // A press elsewhere may be on a button that reads the value. A form knows to wait for an Enter.
  if (event.type === 'blur') return event.cause !== 'outside'
  if (event.type === 'input.commit') return holds(store, 'key.enter')
  return !comesFrom(event, 'call', 'form') && !('isCall' in event)
}

export function isNextReady(store: Store): boolean {
  const [next] = waitingIn(store)
  return !!next && !lacksRows(store, next.event)
}

export function sendNext(store: Store): void {
  const queue = queues.get(store.getSnapshot)
  if (!queue) return
  const {query} = queue
  const snapshot = store.getSnapshot()
  queue.query = undefined
  // New options have closed the popup or replaced the text. One that has only grown was typed, and accepted late.
  if (query && !(isOpen(snapshot) && snapshot.context.query.startsWith(query))) {
    queue.events = queue.events.filter(({event}) => !comesFrom(event, 'key', 'button'))
    return
  }
  const next = queue.events.shift()
  queue.isSending = true
  try {
    if (next) store.send({...broughtUpToDate(next, snapshot.context), ...(holds(store, 'blur') && {late: true})})
  } finally {
    queue.isSending = false
  }
}

/** Sends what waits without a break, unless the owner of a controlled value first needs a turn to answer. */
function hurry(store: Store): void {
  const {proposal} = store.getSnapshot().context
  for (let next = waitingIn(store)[0]; next; next = waitingIn(store)[0]) {
    findRowsFor(store, next.event)
    sendNext(store)
    if (store.getSnapshot().context.proposal !== proposal) return
  }
}

/** A page is about to decide from the state whether a key is its own, as an Enter that submits a form is, or to read the value. */
function foresee(store: Store, {isEnter, isOutside}: FeatureEvent): void {
  const last = waitingIn(store).findLast(({event}) => comesFrom(event, 'key', 'text'))?.event.type
  const needsRow = isEnter && (store.getOptions().submitOnEnter || !keysCanWait(store))
  const mayClose = last === 'key.enter' || last === 'key.escape'
  // In an empty input Backspace goes to the tags, though letters may be waiting for it to delete.
  if (isOutside || needsRow || mayClose || !store.getState().inputValue) hurry(store)
  if (needsRow && isOpen(store.getSnapshot())) findRowsFor(store, {type: 'key.enter'})
}

export function defers(store: Store, event: PickerEvent<unknown>): boolean {
  const queue = queues.get(store.getSnapshot)
  if (!queue || queue.isSending) return false
  if (queue.events.length) return !comesFrom(event, 'search', 'server', 'success', 'failure', 'chart')
  return lacksRows(store, event) && keysCanWait(store)
}

function hold(store: Store, event: PickerEvent<unknown>): boolean {
  const queue = queues.get(store.getSnapshot)
  if (!queue || !defers(store, event)) {
    findRowsFor(store, event)
    return false
  }
  const early = {event, seen: store.getSnapshot().context}
  if (queue.events.push(early) === 1) queue.query = early.seen.query
  if (!canWait(store, early)) hurry(store)
  // The render takes the letter out of the input again, so the next one is also an edit of the text that the chart has.
  else if (event.type === 'input.change') store.send({type: 'search.progress'})
  return true
}

export function intercept(store: Store, event: PickerEvent<unknown> | FeatureEvent): boolean {
  // Of another feature's event, only the type and the origin are read.
  if (event.type !== 'match:foresee') return hold(store, event as PickerEvent<unknown>)
  foresee(store, event)
  return true
}

export const holdsEnter = (store: Store): boolean => holds(store, 'key.enter') || holds(store, 'input.commit')

/** A key that is sent after the person has left must not fetch focus back. */
export const effects: Feature['effects'] = ({event}, asked) =>
  'late' in event ? asked.map((each) => (each.type === 'focus' ? {...each, onlyFromInside: true} : each)) : asked
