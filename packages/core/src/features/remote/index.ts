import {createActor} from 'xstate'
import {queryToSend} from '../../context'
import type {Page, PageRequest, RemoteReport, RemoteStatus, SourceFeature} from '../../feature'
import {isOpen, type PickerStore} from '../../picker'
import {type RemoteContext, type RemoteInput, remoteMachine} from './machine'

export interface RemoteOptions {
  /** How long typing must pause before a request is made, in milliseconds. The default is 200. */
  debounce?: number
  /** The shortest query that is sent. The default is 0, which loads on opening. */
  minLength?: number
}

/** The next page is asked for when the highlight comes within a PageDown of the end. */
const rowsNearEnd = 10

function reportOf(status: RemoteStatus, {answer, query, error}: RemoteContext): RemoteReport<unknown> {
  // Rows for an earlier query stay on show while the next load, but not once that has failed.
  const shown = status === 'failed' && answer?.query !== query ? {query: undefined, items: () => []} : answer
  return {status, query: shown?.query, items: () => shown?.items(), hasMore: answer?.cursor !== undefined, error}
}

function connect(store: PickerStore<unknown>): () => void {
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

  function followPicker(typed: boolean): void {
    const snapshot = store.getSnapshot()
    const query = isOpen(snapshot) ? queryToSend(snapshot.context.query) : undefined
    if (query === asked) return
    asked = query
    source.send(query === undefined ? {type: 'query.drop'} : {type: 'query.change', query, typed})
  }

  const stopListening = store.onStep(({event, before, after}) => {
    followPicker(before.context.query !== after.context.query && /^(input|options)\.change/.test(event.type))
    const {highlight, list} = after.context
    const movedNearEnd =
      highlight.position !== before.context.highlight.position &&
      highlight.position >= Math.max(0, list.rowCount - rowsNearEnd)
    if (event.type === 'call.retry') source.send({type: 'retry'})
    else if (event.type === 'source.nearEnd' || (movedNearEnd && event.type.startsWith('key.')))
      source.send({type: 'list.nearEnd'})
  })

  let last = source.getSnapshot()
  source.start().subscribe((snapshot) => {
    if (snapshot !== last) store.send({type: 'source.report', report: reportOf(snapshot.value, snapshot.context)})
    last = snapshot
  })
  followPicker(false)

  return () => {
    stopListening()
    // XState lets only the parent stop a child. Dropping the query cancels the timer and aborts the request.
    source.send({type: 'query.drop'})
  }
}

/** Loads the items from a server: debounced, aborted when outdated, page by page, and cached for the last 50 queries. */
export function remote<Item, Cursor = unknown>(
  load: (request: PageRequest<Cursor>) => PromiseLike<Page<Item, Cursor>>,
  {debounce = 200, minLength = 0}: RemoteOptions = {},
): SourceFeature<Item> {
  if (typeof load !== 'function') {
    throw new TypeError(
      'Detent: `remote` takes a function from {query, cursor, signal} to a promise of {items, cursor}.',
    )
  }
  // The only cursors that `load` is given are those it returned.
  return {load: load as SourceFeature<Item>['load'], debounce, minLength, connect}
}
