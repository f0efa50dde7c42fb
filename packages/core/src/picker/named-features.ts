import type {Row} from '../list/rows'
import type {Descriptor} from '../widget/descriptor'
import type {Nothing} from '../widget/events'
import type {PickerContext} from './context'
import type {RowTarget} from './events'
import type {AnyItem, Feature, Page, PageRequest} from './feature'

// The features that have an option of their own, as declarations alone: the option's type, and the events and context
// that are public under their names. Their rules are in `features/`.

/** A feature that adds rows. */
export interface RowFeature<Item = AnyItem> extends Feature<Item> {
  arrange: NonNullable<Feature['arrange']>
  digest: NonNullable<Feature['digest']>
}

/** A stretch of a list that keeps its place, and stays apart from any other with the same label. */
export interface Section {
  /** One without a label has no header. */
  label?: string
  /** Whether a separator stands before it. By default the option `separators` decides. */
  separated?: boolean
}

/** The value of the option `groups`. */
export interface GroupsFeature<Item> extends RowFeature<Item> {
  toGroup(item: Item, index: number): string | readonly string[] | null | undefined
  /** An item that has a section is listed in it, in place of its group. */
  toSection?(item: Item): Section | undefined
  collapsible?: boolean
  selectable?: boolean
  describeRow<Of>(context: PickerContext<Of>, row: Row<Of>): Descriptor
}

/** The value of the option `create`. */
export interface CreateFeature<Item> extends RowFeature {
  toItem(text: string): Item | PromiseLike<Item>
  separators?: readonly string[]
  onLeave?: boolean
}

/** The value of the option `source`. */
export interface SourceFeature<Item> extends Feature {
  load(request: PageRequest): PromiseLike<Page<Item>>
  resolve?(keys: (string | number)[], request: {signal: AbortSignal}): PromiseLike<readonly (Item | null | undefined)[]>
  debounce: number
  minLength: number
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

/** The selected keys that a remote source has been asked for, and has answered or failed for. */
export interface Resolution {
  settled: readonly unknown[]
  error?: unknown
  /** The source's own `key` at the time. */
  sourceKey?: string | number
}

export interface NamedFeatureContext<Item> {
  toggledGroups: readonly string[]
  /** The label of the group that was collapsed last. */
  lastCollapsed?: string
  remote?: RemoteReport<Item>
  resolution?: Resolution
  /** The texts that are being made into items, or else those that failed. */
  creation?: {texts: readonly string[]; error?: unknown}
}

/** The texts whose creation is over, where others may still be on their way. By default it is all of them. */
type Finished = {finished?: readonly string[]}
export interface NamedFeaturePayloads<Item> {
  'group.toggle': RowTarget
  /** From an item to its group's header. */
  'group.enterHeader': RowTarget
  'call.retry': Nothing
  'source.report': {report: RemoteReport<Item>}
  /** The items that were found for these selected keys, or why none were. */
  'source.resolve': {keys: readonly unknown[]; items: readonly Item[]; error?: unknown}
  /** The end of the loaded rows is near. */
  'source.nearEnd': Nothing
  /** `keepText` says that the person has typed on in the meantime. */
  'create.done': {items: readonly Item[]; keepText?: boolean} & Finished
  /** `texts` are those that failed; `items` were made from the others. */
  'create.fail': {error: unknown; texts: readonly string[]; items: readonly Item[]} & Finished
}
