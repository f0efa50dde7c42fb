import type {RunningFeature, Step} from '../engine/chart'
import type {FeatureEvent} from '../engine/events'
import type {Row, RowList} from '../list/rows'
import type {Descriptor} from '../widget/descriptor'
import type {Effect} from '../widget/effects'
import type {PickerContext} from './context'
import type {PickerPart} from './describe'
import type {PickerEvent} from './events'
import type {FeatureChart} from './feature-chart'
import type {NamedFeatureContext} from './named-features'
import type {ResolvedOptions} from './options'
import type {PickerSnapshot, PickerStore, PickerTypes} from './snapshot'

/** The options that each take one feature, in the order in which those features are asked. */
export const featureOptions = ['filter', 'source', 'groups', 'create', 'virtual', 'position', 'form'] as const

/** The item of a plain `Feature`, which fits every picker, and which every feature passes for. */
// biome-ignore lint/suspicious/noExplicitAny: no other type is assignable in both directions.
export type AnyItem = any

/**
 * A feature of a picker: a plain value that fills some of these slots. All but `connect` and `intercept` must be pure,
 * since they also run for renders that are thrown away, on servers and in replays.
 */
export interface Feature<Item = AnyItem> extends RunningFeature<PickerStore<unknown>, PickerEvent<unknown>> {
  /** The option that it fills when it is listed in `features`. */
  option?: (typeof featureOptions)[number]
  /** States and transitions of its own. */
  chart?: FeatureChart
  /** When this changes, the chart hears `options.change`. */
  key?: string | number

  /** The items to list and to search, in place of these. Return the same array while nothing has changed. */
  items?<Of>(items: readonly Of[], inputs: ListInputs<Of>): readonly Of[]
  /** For a feature that finds the items for a query itself, in place of `filter`, for as long as it does. */
  answer?<Of>(inputs: ListInputs<Of>): Answer | undefined
  /** Adds rows to the list. `matches` is the list before any feature. Return the same list while nothing has changed. */
  arrange?<Of>(list: RowList<Of>, inputs: ListInputs<Of>, matches: RowList<Of>): RowList<Of>
  /** Does ahead of `arrange` what it needs for each match of a running search, going on from where it last stopped. */
  digest?<Of>(matches: RowList<Of>, inputs: ListInputs<Of>): void
  /** How one of its own rows behaves. It is not asked about items. */
  rulesOfRow?<Of>(context: PickerContext<Of>, row: Row<Of>): RowRules | undefined
  /** Whether an item is disabled, though `isItemDisabled` does not say so. */
  disables?<Of>(context: PickerContext<Of>, item: Of, index: number): boolean

  /** The attributes to change on a part, which has those in `descriptor` so far. */
  describePart?<Of>(snapshot: PickerSnapshot<Of>, part: PickerPart, descriptor: Descriptor): Descriptor | undefined
  /** The attributes to change on a row. */
  describeRow?<Of>(context: PickerContext<Of>, row: Row<Of>): Descriptor | undefined
  /** Members to set in what a hook returns. */
  facts?<Of>(snapshot: PickerSnapshot<Of>): object
  /** What to say about a step. It is spoken after any news of the selection. */
  announce?<Of>(step: FeatureStep<Of>): string | undefined
  /** The focus, scrolling and speech that a step asks for, in place of these. */
  effects?<Of>(step: FeatureStep<Of>, effects: Effect[]): Effect[]

  /** Whether it has intercepted an Enter that it may yet send, so that the value is not final. */
  holdsEnter?(store: PickerStore<unknown>): boolean
  /** For the warnings of a development build. */
  checks?: FeatureChecks
  /** Never called. It makes a feature for one type of item an error in a picker of another. */
  takesItem?: (item: Item) => void
}

/** A step, whose event may be a feature's own. */
export type FeatureStep<Item> = Omit<Step<PickerTypes<Item>>, 'event'> & {event: PickerEvent<Item> | FeatureEvent}

/** All that a list depends on. */
export type ListInputs<Item> = Pick<
  PickerContext<Item>,
  'options' | 'query' | 'selection' | 'draft' | 'featureData' | keyof NamedFeatureContext<Item>
>

/** How a row behaves that is no item. By default the highlight passes over it. */
export interface RowRules {
  canHighlight?: boolean
  /** Whether it shows as selected. */
  selected?: boolean
  /** Whether it stands for a value, so that Tab chooses it as it would an item. */
  isValue?: boolean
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

/** Where a feature that searches by itself stands. */
export interface Answer {
  /** The query that the listed items answer, if they answer any. */
  query: string | undefined
  /** Whether more items follow the listed ones. */
  hasMore: boolean
  isLoading: boolean
  /** Searches for a text on behalf of another feature, and leaves the list as it is. */
  load(request: PageRequest): PromiseLike<Page<unknown>>
  /** The shortest text that it searches for. */
  minLength: number
}

export interface FeatureChecks {
  /** A warning, if the options do not go with the feature. */
  mistakeIn?(options: ResolvedOptions<unknown>): string | undefined
  /** What only one feature of a picker can decide, such as `'how the rows are laid out'`. A second one is warned of. */
  decides?: string
  /** The part of the list that an item is in, where one key may stand once in each part. */
  sectionOf?(item: unknown, index: number, options: ResolvedOptions<unknown>): unknown
}

/**
 * TypeScript checks a call that returns a function last, when it knows the type of the `items` beside it. So this
 * signature, which nothing can call, is what gives `city` its type in `groupBy((city) => city.country)`.
 */
export type InfersItem = (notCallable: never) => never
