import type {Row, RowList} from '../list/rows'
import type {PickerStore} from './charts'
import type {PickerContext} from './context'
import type {Descriptor} from './describe'
import type {PickerEvent} from './events'

/**
 * A feature is a value that may be written inline on every render. So its functions are the same ones each time,
 * and they read the feature's latest settings from the store's options.
 */
export interface Feature {
  /** Starts the feature's timers and requests when the widget mounts, and returns what stops them. */
  connect?(store: PickerStore<unknown>): () => void
  /** Sees each event before the chart does. Returning true takes the event over. */
  intercept?(store: PickerStore<unknown>, event: PickerEvent<unknown>): boolean
}

/**
 * TypeScript checks a call that returns a function last, when it knows the type of the `items` beside it. So this
 * signature, which nothing can call, is what gives `city` its type in `groupBy((city) => city.country)`.
 */
export type InfersItem = (notCallable: never) => never

/** All that a list depends on. */
export type ListInputs<Item> = Pick<
  PickerContext<Item>,
  'options' | 'query' | 'toggledGroups' | 'remote' | 'selection' | 'draft'
>

/** A feature that adds rows. It returns the same list for as long as its inputs mean the same. */
export interface RowFeature extends Feature {
  /** `matches` is the list as it was before any feature added to it. */
  arrange<Item>(list: RowList<Item>, inputs: ListInputs<Item>, matches: RowList<Item>): RowList<Item>
  /** Does ahead of `arrange` what it needs for each match of a running search, going on from where it last stopped. */
  digest<Item>(matches: RowList<Item>, inputs: ListInputs<Item>): void
}

export interface GroupsFeature<Item> extends RowFeature {
  toGroup(item: Item, index: number): string | readonly string[] | null | undefined
  collapsible?: boolean
  selectable?: boolean
  /** What grouping changes in a row's descriptor. */
  describeRow<Of>(context: PickerContext<Of>, row: Row<Of>): Descriptor
}

export interface CreateFeature<Item> extends RowFeature {
  toItem(text: string): Item | PromiseLike<Item>
}

export interface PageRequest<Cursor = unknown> {
  query: string
  /** What the page before this one returned; undefined for the first page. */
  cursor: Cursor | undefined
  signal: AbortSignal
}

export interface Page<Item, Cursor = unknown> {
  items: readonly Item[]
  /** Where the next page starts. Leave it out on the last page. */
  cursor?: Cursor | null
}

export interface SourceFeature<Item> extends Feature {
  load(request: PageRequest): PromiseLike<Page<Item>>
  debounce: number
  minLength: number
  key?: string | number
  /** Whether an Enter is waiting for the answer to the text, so that the value is not final yet. */
  holdsEnter?(store: PickerStore<unknown>): boolean
}

export type RemoteStatus = 'idle' | 'waiting' | 'loading' | 'loaded' | 'loadingMore' | 'failed'

/** What a remote source has told the picker. */
export interface RemoteReport<Item> {
  status: RemoteStatus
  /** The query that `items` answer, if they answer any. */
  query: string | undefined
  items(): readonly Item[] | undefined
  hasMore: boolean
  error?: unknown
}
