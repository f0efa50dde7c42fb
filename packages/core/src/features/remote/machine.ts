import {type AnyStateMachine, createMachine, fromPromise} from 'xstate'
import {update as updateOf, when as whenOf} from '../../engine/region'
import {assertArray} from '../../list/items'
import type {Page, PageRequest} from '../../picker/feature'
import type {SourceFeature} from '../../picker/named-features'

/** All that has been loaded for one query. The items sit in a closure, out of sight of whatever serialises. */
export interface Loaded {
  /** Undefined once the answer is outdated. Its items are then only shown until the next one comes. */
  query: string | undefined
  items(): readonly unknown[]
  /** Where the next page starts, if there is one. */
  cursor?: unknown
  /** Every cursor that has been followed, as JSON. */
  followed: readonly string[]
  /** How many items the last page added. */
  added: number
}

export interface RemoteInput {
  settings(): SourceFeature<unknown> & {itemToKey(item: unknown): unknown}
}

export interface RemoteContext extends RemoteInput {
  query: string
  answer?: Loaded
  error?: unknown
  cache(): Map<string, Loaded>
}

export type RemoteEvent =
  | {type: 'query.change'; query: string; typed: boolean}
  | {type: 'query.drop'}
  | {type: 'list.nearEnd'}
  | {type: 'retry'}
  | {type: 'cache.drop'}

const cachedQueries = 50

/** Adds a page, without the items that an earlier page had. A cursor that comes round again ends the list. */
function withPage({query, answer, settings, cache}: RemoteContext, page: Page<unknown>): Loaded {
  const earlier = answer?.query === query ? answer : undefined
  const {itemToKey} = settings()
  const known = earlier?.items() ?? []
  const keys = new Set(known.map((item) => itemToKey(item)))
  const fresh = page.items.filter((item) => !keys.has(itemToKey(item)) && keys.add(itemToKey(item)))
  const items = earlier && !fresh.length ? known : [...known, ...fresh]
  const followed = earlier ? [...earlier.followed, JSON.stringify(earlier.cursor)] : []
  const cursor = followed.includes(JSON.stringify(page.cursor)) ? undefined : (page.cursor ?? undefined)
  const grown = {query, items: () => items, cursor, followed, added: fresh.length}
  // A Map keeps its order, so its first key is the query that was answered longest ago.
  cache().delete(query)
  cache().set(query, grown)
  for (const oldest of cache().keys()) if (cache().size > cachedQueries) cache().delete(oldest)
  return grown
}

type Request = Omit<PageRequest, 'signal'> & RemoteInput

/** What the events carry, XState's own done and error events among them. */
type Fields = {query: string; typed: boolean; output: Page<unknown>; error: unknown}

function createRemoteMachine(): AnyStateMachine {
  const holds = whenOf<RemoteContext, Fields>
  // A region's action leaves its chart's types open, where `createMachine` wants these very ones.
  const change = updateOf as (to: (context: RemoteContext, event: Fields) => Partial<RemoteContext>) => never
  const load = {
    src: 'loadPage',
    input: ({context: {query, answer, settings}}: {context: RemoteContext}): Request => ({
      query,
      cursor: answer?.query === query ? answer.cursor : undefined,
      settings,
    }),
    onDone: {target: 'loaded', actions: 'addPage'},
    onError: {target: 'failed', actions: 'keepError'},
  } as const

  // Not `setup()`, which would bring a kilobyte of unused actions into the bundle.
  return createMachine(
    {
      types: {} as {context: RemoteContext; events: RemoteEvent; input: RemoteInput | undefined},
      id: 'remote',
      context: ({input}) => {
        const cache = new Map<string, Loaded>()
        // Without input the chart can still be drawn, though it cannot load.
        return {...(input as RemoteInput), query: '', cache: () => cache}
      },
      initial: 'idle',
      on: {
        'query.change': [
          {guard: 'tooShort', target: '.idle', actions: ['takeQuery', 'forgetAnswer']},
          {guard: 'isCached', target: '.loaded', actions: ['takeQuery', 'readCache']},
          {guard: 'isBeingTyped', target: '.waiting', actions: 'takeQuery'},
          {target: '.loading', actions: 'takeQuery'},
        ],
        'cache.drop': {target: '.idle', actions: 'outdateAnswers'},
      },
      states: {
        idle: {},
        waiting: {after: {debounce: 'loading'}, on: {'query.drop': 'idle'}},
        loading: {invoke: load, on: {'query.drop': 'idle'}},
        loaded: {
          always: {guard: 'pageWasEmpty', target: 'loadingMore'},
          on: {'list.nearEnd': {guard: 'hasMore', target: 'loadingMore'}},
        },
        loadingMore: {invoke: load, on: {'query.drop': 'idle'}},
        failed: {on: {retry: [{guard: 'hasFirstPage', target: 'loadingMore'}, {target: 'loading'}]}},
      },
    },
    {
      actors: {
        // Leaving the state that invoked it aborts the signal and drops the answer, so the newest request always wins.
        loadPage: fromPromise<Page<unknown>, Request>(async ({input: {query, cursor, settings}, signal}) => {
          const page = await settings().load({query, cursor, signal})
          assertArray(page?.items, 'items` in what `load` resolves to, as in `{items, cursor}')
          return page
        }),
      },
      delays: {debounce: ({context}) => context.settings().debounce},
      guards: {
        tooShort: holds(({settings}, {query}) => query.length < settings().minLength),
        isCached: holds(({cache}, {query}) => cache().has(query)),
        isBeingTyped: holds((_, {typed}) => typed),
        hasMore: holds(({answer}) => answer?.cursor !== undefined),
        pageWasEmpty: holds(({answer}) => answer?.cursor !== undefined && !answer.added),
        hasFirstPage: holds(({answer, query}) => answer?.query === query),
      },
      actions: {
        takeQuery: change((_, {query}) => ({query, error: undefined})),
        readCache: change(({cache, query}) => ({answer: cache().get(query)})),
        forgetAnswer: change(() => ({answer: undefined})),
        outdateAnswers: change(({answer}) => {
          const cache = new Map<string, Loaded>()
          return {cache: () => cache, answer: answer && {...answer, query: undefined, cursor: undefined}}
        }),
        addPage: change((context, {output}) => ({answer: withPage(context, output), error: undefined})),
        keepError: change((_, {error}) => ({error})),
      },
    },
  )
}

/** The chart of a remote source. */
export const remoteMachine: AnyStateMachine = /* @__PURE__ */ createRemoteMachine()
