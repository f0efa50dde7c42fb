import type {Search, SearchIndex} from '../../list/filter'
import {SLICE_MS} from '../../list/slices'
import {answerOf} from '../../picker/ask-features'
import {relisted} from '../../picker/context'
import type {PickerEvent, PickerEventType} from '../../picker/events'
import type {PickerStore} from '../../picker/snapshot'

/** More rows than a menu shows at once. Past these, only the end of a search is worth a render. */
const FIRST_ROWS = 100

type Work = (idle?: {timeRemaining(): number}) => void

interface IdleHost {
  requestIdleCallback?(work: Work): number
  cancelIdleCallback?(handle: number): void
}

/** Runs `work` in a later task, and returns what calls it off. Safari, workers and Node know no idle time. */
function later(work: Work, whenIdle: boolean): () => void {
  // The core is compiled without the DOM's types.
  const host = globalThis as IdleHost
  if (whenIdle && host.requestIdleCallback) {
    const handle = host.requestIdleCallback(work)
    return () => host.cancelIdleCallback?.(handle)
  }
  const timer = setTimeout(work)
  return () => clearTimeout(timer)
}

function unfinishedSearch(store: PickerStore<unknown>): Search | undefined {
  const search = store.getSnapshot().context.list.search()
  return search?.done ? undefined : search
}

function indexOf(store: PickerStore<unknown>): SearchIndex | undefined {
  const {filter} = store.getOptions()
  const {context} = store.getSnapshot()
  return typeof filter === 'object' && !answerOf(context) ? context.lists.searchIndex(filter) : undefined
}

/** Finishes the current search slice by slice, and otherwise folds labels while the page is idle. */
export function connect(store: PickerStore<unknown>): () => void {
  let prepared: SearchIndex | undefined
  let cancel: (() => void) | undefined
  /** A browser calls back once in each idle period of up to 50 ms. Timers use the rest of it, in short tasks. */
  let idleUntil = 0
  let isConnected = true

  function searchOn(search: Search): void {
    const known = search.found.length
    search.advance(SLICE_MS)
    if (search.done || (known < FIRST_ROWS && search.found.length > known)) store.send({type: 'search.progress'})
    else plan()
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
    const search = unfinishedSearch(store)
    const index = indexOf(store)
    if (index) index.onRevised = planLater
    cancel?.()
    if (search) cancel = later(() => searchOn(search), false)
    else if (!index || index === prepared) cancel = undefined
    else cancel = later((idle) => prepare(index, idle?.timeRemaining()), performance.now() >= idleUntil)
  }

  const stopListening = store.onStep(plan)
  plan()
  return () => {
    isConnected = false
    stopListening()
    cancel?.()
  }
}

const readsNearbyRows: PickerEventType[] = ['key.enter', 'key.down', 'key.pageDown', 'key.home']
const readsEveryRow: PickerEventType[] = ['key.end', 'key.selectAll', 'selectAll.click']

/** Finds the rows that one key can reach from this index: ten are as far as it moves. */
function findRowsNear(index: number, search?: Search): void {
  while (search && !search.done && search.found.length <= index + 10) search.advance(0)
}

/** A key that arrives in the middle of a search acts as it would have at the end: first the rows it needs are found. */
export function intercept(store: PickerStore<unknown>, {type}: PickerEvent<unknown>): boolean {
  const search = unfinishedSearch(store)
  if (!search) return false
  const {highlight, list} = store.getSnapshot().context
  const wrapsToEnd = (type === 'key.up' || type === 'key.pageUp') && highlight.index <= 0
  if (wrapsToEnd || readsEveryRow.includes(type)) search.advance(Infinity)
  else if (readsNearbyRows.includes(type)) findRowsNear(highlight.index, search)
  else return false
  if (search.done || search.found.length > list.itemCount) store.send({type: 'search.progress'})
  return false
}

/**
 * Inline completion is made within the key press, from the rows that there are. A ranked search may have none until it
 * has looked through the whole list for the whole label, so its best matches are found first.
 */
export function interceptRanked(store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean {
  if (event.type === 'input.change' && event.appended && store.getOptions().autocomplete === 'both') {
    // The list builder keeps this search, so the chart goes on with it.
    findRowsNear(0, relisted(store.getSnapshot().context, {query: event.inputValue}).list?.search())
  }
  return intercept(store, event)
}
