import type {InspectionEvent, Observer} from 'xstate'
import type {FilterFunction, Matcher} from '../list/filter'
import {assertArray, defaultReaders, type ItemReaders} from '../list/items'
import {english, type Messages} from '../text/messages'
import type {PickerEvent} from './events'
import type {CreateFeature, Feature, GroupsFeature, SourceFeature} from './feature'
import type {MultipleState, PickerState, SingleState, StateOptions} from './state'

export type PickerKind = 'select' | 'combobox' | 'listbox'

/** The options of every widget. */
export interface WidgetOptions<Item> extends Partial<ItemReaders<Item>> {
  /** The stem of every generated id. */
  id?: string
  /** Replaces `<id>-label`. */
  labelId?: string
  /** Replaces `<id>-input`. */
  inputId?: string
  /** Replaces `<id>-tag-group`. */
  tagGroupId?: string
  /** Replaces `<id>-tag-<index>`. */
  getTagId?(index: number): string
  /** Nothing can be focused or changed. */
  disabled?: boolean
  /** The value can be read and focused, but not changed. */
  readOnly?: boolean
  /** Whether the arrow keys wrap at the ends. On by default in a combobox and a tag group. */
  loop?: boolean
  /** Whether counts, loading, selection and removal are spoken. On by default. */
  announce?: boolean
  /** Replaces any of the spoken strings. */
  messages?: Partial<Messages>
  /** The language that letters are compared in. In a browser it comes from the nearest `lang`. */
  locale?: string
  /** Any XState inspection observer. It is read once, when the widget mounts. */
  inspect?: Observer<InspectionEvent> | ((event: InspectionEvent) => void)
}

export interface BehaviourOptions<Item> extends WidgetOptions<Item> {
  /** A disabled item is shown, but cannot be highlighted or picked. */
  isItemDisabled?(item: Item, index: number): boolean
  /** Replaces `<id>-menu`. */
  menuId?: string
  /** Replaces `<id>-toggle-button`. */
  toggleButtonId?: string
  /** Replaces `<id>-item-<index>`. */
  getItemId?(index: number): string
  /**
   * When leaving a single picker commits the highlight. `'tab'`, the default: on Tab, if the keyboard placed it. With
   * `'never'`, leaving does not pick an item that the text names either.
   */
  selectOnBlur?: 'tab' | 'always' | 'never'
  /** Makes text that names no item a value of its own, where the selection's label would otherwise return. */
  allowCustomText?: boolean
  /** Lets Escape clear the selection and the text while the popup is closed. */
  clearOnEscape?: boolean
  /** Which rows have `aria-selected`. */
  ariaSelected?: 'selected' | 'highlighted'
  /** What Home and End move in a text input. */
  homeEndKeys?: 'caret' | 'list'
  /** Opens the popup when the control takes focus. */
  openOnFocus?: boolean
  /** Makes choices a draft until they are confirmed. Cancel, Escape and blur discard it. */
  confirm?: boolean
  /** `'both'` also completes the text inline. */
  autocomplete?: 'list' | 'both'
  /** Brings a row into view, for another virtualiser. It is given the row's `position`. */
  scrollToIndex?(position: number): void
  /** `matchText()`, or a function that says whether an item matches. */
  filter?: (Matcher<NoInfer<Item>> & Feature) | FilterFunction<NoInfer<Item>>
  /** `groupBy()`. */
  groups?: GroupsFeature<NoInfer<Item>>
  /** `creatable()`. */
  create?: CreateFeature<NoInfer<Item>>
  /** `windowed()`. */
  virtual?: Feature
  /** `floating()`. */
  position?: Feature
  /** `formField()`. */
  form?: Feature
}

/** Where the items come from: `items`, or `source: remote()`, which shows any `items` until it has an answer. */
export type ItemsOptions<Item> = FromList<Item> | FromSource<Item>

type FromSource<Item> = {items?: readonly Item[]; source: SourceFeature<Item>}
type FromList<Item> = {items: readonly Item[]; source?: SourceFeature<Item>}

type Refused<Options> = {[Key in keyof Options]?: never}
type SingleOnly<Item> = Omit<StateOptions<SingleState<Item>>, keyof StateOptions<MultipleState<Item>>>
type MultipleOnly<Item> = Omit<StateOptions<MultipleState<Item>>, keyof StateOptions<SingleState<Item>>>

export type SingleSelectionOptions<Item> = StateOptions<SingleState<NoInfer<Item>>> &
  Refused<MultipleOnly<Item>> & {multiple?: false; maxSelected?: never}

export type MultipleSelectionOptions<Item> = StateOptions<MultipleState<NoInfer<Item>>> &
  Refused<SingleOnly<Item>> & {
    multiple: true
    /** The most items that can be selected at once. */
    maxSelected?: number
  }

export type SingleOptions<Item> = BehaviourOptions<Item> & ItemsOptions<Item> & SingleSelectionOptions<Item>
export type MultipleOptions<Item> = BehaviourOptions<Item> & ItemsOptions<Item> & MultipleSelectionOptions<Item>

// An interface cannot extend a union, and `Omit` merges its members. So each member of those two has a name.

/** The options of a single picker that is given `items`, for a wrapper's props. */
export type SingleListOptions<Item> = BehaviourOptions<Item> & FromList<Item> & SingleSelectionOptions<Item>
/** The options of a multiple picker that is given `items`, for a wrapper's props. */
export type MultipleListOptions<Item> = BehaviourOptions<Item> & FromList<Item> & MultipleSelectionOptions<Item>
/** The options of a single picker that is given a `source`, for a wrapper's props. */
export type SingleSourceOptions<Item> = BehaviourOptions<Item> & FromSource<Item> & SingleSelectionOptions<Item>
/** The options of a multiple picker that is given a `source`, for a wrapper's props. */
export type MultipleSourceOptions<Item> = BehaviourOptions<Item> & FromSource<Item> & MultipleSelectionOptions<Item>

/** The options of a hook or a binder, where `multiple` decides which selection options there are. */
export type OptionsFor<Item, Multiple extends boolean> = ItemsOptions<Item> & OptionsBesideItems<Item, Multiple>

type OptionsBesideItems<Item, Multiple extends boolean> = BehaviourOptions<Item> & {multiple?: Multiple} & NoInfer<
    SelectionOptionsFor<Item, Multiple>
  >

/**
 * What a hook holds options against when they fit nothing else. TypeScript explains the last member of a union that
 * the options do not rule out: the list, unless they have a `source`.
 */
export type ExplainedOptions<Item> = BehaviourOptions<Item> &
  (FromSource<Item> | {items: readonly Item[]; source?: undefined}) &
  (SingleSelectionOptions<Item> | MultipleSelectionOptions<Item>)

/** With `items: []`, only `create` can say what an item is. */
export type FreeTextItems<Item> = {items: readonly never[]; create: CreateFeature<Item>}

export type FreeTextOptions<Item, Multiple extends boolean> = FreeTextItems<Item> & OptionsBesideItems<Item, Multiple>

/**
 * A wrapper's props after `Omit` has made both `items` and `source` optional. `Keys` are the keys of
 * what is passed: with no `source` among them, `items` are simply missing.
 */
export type PassedOnOptions<Item, Multiple extends boolean, Keys extends PropertyKey> = 'items' | 'source' extends Keys
  ? Partial<FromList<Item>> & OptionsBesideItems<Item, Multiple>
  : Record<Keys | 'items', never>

type SelectionOptionsFor<Item, Multiple extends boolean> = boolean extends Multiple
  ? StateOptions<PickerState<Item>> & {maxSelected?: number}
  : Multiple extends true
    ? MultipleSelectionOptions<Item>
    : SingleSelectionOptions<Item>

/** For presets. Unlike `stateReducer` it sees every event: changes of options, timers, and those the chart ignores. */
export interface AmendOption<State, Event> {
  amend?(state: State, proposal: {event: Event; changes: State; ignored: boolean}): Partial<State>
}

/** The options of either kind of picker, for code that serves both. */
export type PickerOptions<Item> = BehaviourOptions<Item> &
  StateOptions<PickerState<Item>> &
  AmendOption<PickerState<Item>, PickerEvent<Item>> & {
    items?: readonly Item[]
    source?: SourceFeature<Item>
    multiple?: boolean
    maxSelected?: number
  }

export type WithDefaults<Options, Item> = Options &
  ItemReaders<Item> & {id: string; messages: Messages; announce: boolean}

export type ResolvedOptions<Item> = WithDefaults<PickerOptions<Item>, Item> & {items: readonly Item[]}

export function withDefaults<Item, Options extends WidgetOptions<Item>>(options: Options): WithDefaults<Options, Item> {
  return {
    ...options,
    id: options.id ?? 'detent',
    announce: options.announce ?? true,
    itemToString: options.itemToString ?? defaultReaders.itemToString,
    itemToKey: options.itemToKey ?? defaultReaders.itemToKey,
    messages: options.messages ? {...english, ...options.messages} : english,
  }
}

const noItems: readonly never[] = []

export function resolveOptions<Item>(kind: PickerKind, options: PickerOptions<Item>): ResolvedOptions<Item> {
  const items = options?.source ? (options.items ?? noItems) : options?.items
  assertArray(items, 'items')
  if (options.selectedItems !== undefined) assertArray(options.selectedItems, 'selectedItems')
  return {
    ...withDefaults<Item, PickerOptions<Item>>(options),
    items,
    loop: options.loop ?? kind === 'combobox',
    selectOnBlur: options.selectOnBlur ?? (kind === 'listbox' ? 'never' : 'tab'),
  }
}
