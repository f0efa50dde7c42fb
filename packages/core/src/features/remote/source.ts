import {createActor} from 'xstate'
import type {Step} from '../../engine/chart'
import {queryToSend} from '../../list/query'
import type {RemoteReport, RemoteStatus, SourceFeature} from '../../picker/named-features'
import {isOpen, type PickerStore, type PickerTypes} from '../../picker/snapshot'
import {comesFrom} from '../../widget/origins'
import {holdEnter} from './early-enter'
import {type RemoteContext, type RemoteInput, remoteMachine} from './machine'
import {resolveKeys} from './resolver'

/** The next page is asked for when the highlight comes within a PageDown of the end. */
const linesNearEnd = 10

function isNearEnd({after, wanted}: Step<PickerTypes<unknown>>): boolean {
  const {highlight, list} = after.context
  // A controlled highlight moves only when its owner agrees.
  const position = Math.max(highlight.position, list.positionOf(wanted.highlightedIndex))
  const {lines} = list
  return (lines?.lineOf(position) ?? position) >= Math.max(0, (lines?.count ?? list.rowCount) - linesNearEnd)
}

function reportOf(status: RemoteStatus, {answer, query, error}: RemoteContext): RemoteReport<unknown> {
  // Rows for an earlier query stay on show while the next load, but not once that has failed.
  const shown = status === 'failed' && answer?.query !== query ? {query: undefined, items: () => []} : answer
  return {status, query: shown?.query, items: () => shown?.items(), hasMore: answer?.cursor !== undefined, error}
}

interface Source {
  follow(step: Step<PickerTypes<unknown>>): void
  /** Asks now for a query that is waiting for a pause in the typing, or that has failed. */
  hurry(): void
  /** The items of every answer that is still cached. */
  answered(): unknown[]
  stop(): void
}

/** Runs the remote chart, with a cache of its own, and keeps it and the picker told of each other. */
function startSource(store: PickerStore<unknown>): Source {
  const input: RemoteInput = {
    // The store connects a feature only while its option is there.
    settings: () => ({
      ...(store.getOptions().source as SourceFeature<unknown>),
      itemToKey: store.getOptions().itemToKey,
    }),
  }
  // As a child it shares the widget's system, and so its inspector.
  const source = createActor(remoteMachine, {parent: store.getActor(), id: `${store.getOptions().id}-remote`, input})
  let asked: string | undefined
  /** A controlled text or popup follows the act that asked for it only when its owner agrees. */
  let lastAct: {inputValue: string; isTyping: boolean} | undefined

  function followQuery(typed: boolean): void {
    const snapshot = store.getSnapshot()
    const query = isOpen(snapshot) ? queryToSend(snapshot.context.query) : undefined
    if (query === asked) return
    asked = query
    source.send(query === undefined ? {type: 'query.drop'} : {type: 'query.change', query, typed})
  }

  function isWorthAPause({event, before, after, wanted}: Step<PickerTypes<unknown>>): boolean {
    if (event.type === 'options.change') {
      // A text that the owner sets of its own accord may come from a field elsewhere, key by key.
      const {inputValue, query} = after.context
      return lastAct?.inputValue === inputValue ? lastAct.isTyping : query !== before.context.query
    }
    if (event.type === 'source.report' || event.type === 'source.resolve') return false
    lastAct = {inputValue: wanted.inputValue, isTyping: event.type === 'input.change'}
    // A popup whose owner is about to close it needs no rows.
    return lastAct.isTyping || !wanted.isOpen
  }

  let last = source.getSnapshot()
  source.start().subscribe((snapshot) => {
    const isNews = snapshot !== last
    last = snapshot
    if (isNews) store.send({type: 'source.report', report: reportOf(snapshot.value, snapshot.context)})
  })
  followQuery(false)

  return {
    follow(step) {
      const {event} = step
      // Work that ends with items, such as a creation, has given the server some that none of its answers holds.
      if (comesFrom(event, 'success', 'failure') && 'items' in event && event.items.length) {
        source.send({type: 'cache.drop'})
        asked = undefined
      }
      followQuery(isWorthAPause(step))
      if (event.type === 'call.retry') source.send({type: 'retry'})
      if (event.type === 'source.nearEnd' || (comesFrom(event, 'key') && isNearEnd(step))) {
        source.send({type: 'list.nearEnd'})
      }
    },
    hurry() {
      const {value, context} = source.getSnapshot()
      if (value === 'waiting') source.send({type: 'query.change', query: context.query, typed: false})
      else source.send({type: 'retry'})
    },
    answered() {
      const {cache}: RemoteContext = source.getSnapshot().context
      return [...cache().values()].flatMap(({items}) => items())
    },
    // XState lets only the parent stop a child. Dropping the query cancels the timer and aborts the request.
    stop: () => source.send({type: 'query.drop'}),
  }
}

export function connect(store: PickerStore<unknown>): () => void {
  let key = store.getOptions().source?.key
  let source = startSource(store)
  const stopListening = store.onStep((step) => {
    const settings = store.getOptions().source
    if (!settings) return
    if (settings.key !== key) {
      key = settings.key
      source.stop()
      store.send({
        type: 'source.report',
        report: {status: 'idle', query: undefined, items: () => undefined, hasMore: false},
      })
      source = startSource(store)
    }
    source.follow(step)
  })
  const stopHolding = holdEnter(store, () => source.hurry())
  const stopResolving = resolveKeys(store, () => source.answered())
  return () => {
    stopResolving()
    stopListening()
    stopHolding()
    source.stop()
  }
}
