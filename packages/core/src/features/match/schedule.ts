import type {SearchIndex} from '../../list/filter'
import {SLICE_MS} from '../../list/slices'
import {answerOf} from '../../picker/ask-features'
import type {PickerStore} from '../../picker/snapshot'
import {searchOn, unfinishedSearch} from './progress'
import {isNextReady, sendNext, startWaiting} from './waiting'

/** The first key folds so few labels in no time, and a page may have hundreds of such lists that nobody searches. */
const FOLDED_AT_ONCE = 100

/** An owner refuses a change by doing nothing, so after this long that is taken to be their answer. */
const LONGEST_WAIT_FOR_OWNER_MS = 200

type Work = (idle?: {timeRemaining(): number}) => void

interface Host {
  scheduler?: {postTask?(work: () => void): Promise<void>}
  requestIdleCallback?(work: Work): number
  cancelIdleCallback?(handle: number): void
}

function after(milliseconds: number, work: () => void): () => void {
  const timer = setTimeout(work, milliseconds)
  return () => clearTimeout(timer)
}

/** Runs `work` in a later task, and returns what calls it off. Safari, workers and Node know no idle time. */
function later(work: Work, whenIdle: boolean): () => void {
  // The core is compiled without the DOM's types.
  const host = globalThis as Host
  if (whenIdle && host.requestIdleCallback) {
    const handle = host.requestIdleCallback(work)
    return () => host.cancelIdleCallback?.(handle)
  }
  // Browsers hold each timer of a chain back for 4 ms, which would double the time that a search takes.
  if (!whenIdle && host.scheduler?.postTask) {
    let isWanted = true
    host.scheduler.postTask(() => isWanted && work())
    return () => (isWanted = false)
  }
  return after(0, work)
}

function indexOf(store: PickerStore<unknown>): SearchIndex | undefined {
  const {filter} = store.getOptions()
  const {context} = store.getSnapshot()
  return typeof filter === 'object' && !answerOf(context) ? context.lists.searchIndex(filter) : undefined
}

/** Sends the keys that have waited, finishes the current search slice by slice, and folds labels in idle time. */
export function connect(store: PickerStore<unknown>): () => void {
  let prepared: SearchIndex | undefined
  let cancel: (() => void) | undefined
  /** A browser calls back once in each idle period of up to 50 ms. Timers use the rest of it, in short tasks. */
  let idleUntil = 0
  let isConnected = true
  let needsIndex = false

  /** Not all work makes a step, after which the planning is done anyway. */
  const planAfter = (work: (store: PickerStore<unknown>) => void) => (): void => {
    work(store)
    plan()
  }

  function prepare(index: SearchIndex, idleMilliseconds?: number): void {
    if (idleMilliseconds) idleUntil = performance.now() + idleMilliseconds
    if (!index.prepare(SLICE_MS)) prepared = index
    if (store.getSnapshot().context.list.search()?.isStale?.()) store.send({type: 'search.progress'})
    else plan()
  }

  /** New options need not cause an event. The store is in the middle of taking them, so the planning waits. */
  function planLater(): void {
    prepared = undefined
    cancel?.()
    cancel = isConnected ? later(plan, false) : undefined
  }

  // Planning afresh after every event is what drops the search for a text that is no longer there.
  function plan(): void {
    const {query, whole, proposal} = store.getSnapshot().context
    needsIndex ||= !!query || whole.itemCount > FOLDED_AT_ONCE
    const index = needsIndex ? indexOf(store) : undefined
    if (index) index.onRevised = planLater
    cancel?.()
    if (!isConnected) return
    // A key must act on the controlled value that the one before it leads to. The owner's answer is a step.
    if (isNextReady(store) && proposal) cancel = after(LONGEST_WAIT_FOR_OWNER_MS, planAfter(sendNext))
    else if (isNextReady(store)) cancel = later(planAfter(sendNext), false)
    else if (unfinishedSearch(store)) cancel = later(planAfter(searchOn), false)
    else if (!index || index === prepared) cancel = undefined
    else cancel = later((idle) => prepare(index, idle?.timeRemaining()), performance.now() >= idleUntil)
  }

  const stopWaiting = startWaiting(store)
  const stopListening = store.onStep(plan)
  plan()
  return () => {
    isConnected = false
    stopWaiting()
    stopListening()
    cancel?.()
  }
}
