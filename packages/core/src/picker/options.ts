import type {AmendOption} from '../engine/state'
import type {FilterFunction, Matcher} from '../list/filter'
import type {WidgetOptions, WithDefaults} from '../widget/options'
import type {PickerEvent} from './events'
import type {Feature} from './feature'
import type {CreateFeature, GroupsFeature, SourceFeature} from './named-features'
import type {
  ControlledKeys,
  EitherStateOptions,
  KeysOrItems,
  MultipleState,
  PickerState,
  PickerStateOptions,
  SelectedItemOptions,
  SelectedItemsOptions,
  SelectedKeyOptions,
  SelectedKeysOptions,
  SingleState,
  WithKeys,
} from './state'

export type PickerKind = 'select' | 'combobox' | 'listbox'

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
  /** With nothing highlighted, Enter closes the popup and is also left to the form, as in a search box. */
  submitOnEnter?: boolean
  /** Opens the popup when the control takes focus. */
  openOnFocus?: boolean
  /** Makes choices a draft until they are confirmed. Cancel, Escape and blur discard it. */
  confirm?: boolean
  /** `'both'` also completes the text inline. */
  autocomplete?: 'list' | 'both'
  /** Brings a row into view, for another virtualiser. It is given the row's `position`. */
  scrollToIndex?(position: number): void
  /** `matchText()`, or a function that says whether an item matches. */
  filter?: (Matcher<NoInfer<Item>> & Feature<NoInfer<Item>>) | FilterFunction<NoInfer<Item>>
  /** `groupBy()`, which lists the items under headers. */
  groups?: GroupsFeature<NoInfer<Item>>
  /** `creatable()`, which offers to make a new item from the text. */
  create?: CreateFeature<NoInfer<Item>>
  /** `windowed()`, which draws only the rows in view. */
  virtual?: Feature
  /** `anchored()` or `floating()`, which keeps the popup by its control. */
  position?: Feature
  /** `formField()`, which makes the picker a field of its form. */
  form?: Feature
  /**
   * Any features, Detent's or your own; `false`, `null` and `undefined` are skipped. One that has an option of its own,
   * such as `groupBy()`, takes the place of that option.
   */
  features?: readonly (Feature<NoInfer<Item>> | false | null | undefined)[]
}

/** Where the items come from: `items`, or `source: remote()`, which shows any `items` until it has an answer. */
export type ItemsOptions<Item> = FromList<Item> | FromSource<Item>

type FromSource<Item> = {
  /** What to show until the source has an answer. */
  items?: readonly Item[]
  /** `remote()`, which loads the items from a server. */
  source: SourceFeature<Item>
}
type FromList<Item> = {
  /** What there is to pick from: strings, numbers or objects. */
  items: readonly Item[]
  /** `remote()`, which loads the items from a server. */
  source?: SourceFeature<Item>
}

type Refused<Options> = {[Key in keyof Options]?: never}

export type SingleSelectionOptions<Item, Keys = ControlledKeys> = PickerStateOptions<SingleState<NoInfer<Item>>> &
  WithKeys<SelectedItemOptions<NoInfer<Item>, SingleState<NoInfer<Item>>>, Keys> &
  SelectedKeyOptions<NoInfer<Item>, SingleState<NoInfer<Item>>> &
  Refused<
    SelectedItemsOptions<never, never> & SelectedKeysOptions<never, never> & Pick<ControlledKeys, 'selectedKeys'>
  > & {
    /** With `true`, several items can be selected, and the selection is `selectedItems`. */
    multiple?: false
    /** It needs `multiple: true`. */
    maxSelected?: never
  }

export type MultipleSelectionOptions<Item, Keys = ControlledKeys> = Keys &
  PickerStateOptions<MultipleState<NoInfer<Item>>> &
  SelectedItemsOptions<NoInfer<Item>, MultipleState<NoInfer<Item>>> &
  SelectedKeysOptions<NoInfer<Item>, MultipleState<NoInfer<Item>>> &
  Refused<
    SelectedItemOptions<never, never> & SelectedKeyOptions<never, never> & Pick<ControlledKeys, 'selectedKey'>
  > & {
    /** Several items can be selected, and the selection is `selectedItems`. */
    multiple: true
    /** The most items that can be selected at once. */
    maxSelected?: number
  }

export type SingleOptions<Item, Keys = ControlledKeys> = BehaviourOptions<Item> &
  ItemsOptions<Item> &
  SingleSelectionOptions<Item, Keys>
export type MultipleOptions<Item, Keys = ControlledKeys> = BehaviourOptions<Item> &
  ItemsOptions<Item> &
  MultipleSelectionOptions<Item, Keys>

// An interface cannot extend a union, and `Omit` merges its members. So each member of those two has a name.

/** The options of a single picker that is given `items`, for a wrapper's props. */
export type SingleListOptions<Item, Keys = ControlledKeys> = BehaviourOptions<Item> &
  FromList<Item> &
  SingleSelectionOptions<Item, Keys>
/** The options of a multiple picker that is given `items`, for a wrapper's props. */
export type MultipleListOptions<Item, Keys = ControlledKeys> = BehaviourOptions<Item> &
  FromList<Item> &
  MultipleSelectionOptions<Item, Keys>
/** The options of a single picker that is given a `source`, for a wrapper's props. */
export type SingleSourceOptions<Item> = BehaviourOptions<Item> & FromSource<Item> & SingleSelectionOptions<Item>
/** The options of a multiple picker that is given a `source`, for a wrapper's props. */
export type MultipleSourceOptions<Item> = BehaviourOptions<Item> & FromSource<Item> & MultipleSelectionOptions<Item>

/** The options of a hook or a binder, where `multiple` decides which selection options there are. */
export type OptionsFor<Item, Multiple extends boolean> = ItemsOptions<Item> & OptionsBesideItems<Item, Multiple>

type OptionsBesideItems<Item, Multiple extends boolean> = BehaviourOptions<Item> & {
  /** With `true`, several items can be selected, and the selection is `selectedItems`. */
  multiple?: Multiple
} & NoInfer<SelectionOptionsFor<Item, Multiple>>

/**
 * What a hook holds options against when they fit nothing else. TypeScript explains the last member of a union that
 * the options do not rule out: the list, unless they have a `source`.
 */
export type ExplainedOptions<Item> = BehaviourOptions<Item> &
  (FromSource<Item> | {items: readonly Item[]; source?: undefined}) &
  (SingleSelectionOptions<Item, KeysOrItems> | MultipleSelectionOptions<Item, KeysOrItems>)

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
  ? EitherStateOptions<Item, KeysOrItems> & {
      /** With `multiple`, the most items that can be selected at once. */
      maxSelected?: number
    }
  : Multiple extends true
    ? MultipleSelectionOptions<Item, KeysOrItems>
    : SingleSelectionOptions<Item, KeysOrItems>

/** The options of either kind of picker, for code that serves both. */
export type PickerOptions<Item> = BehaviourOptions<Item> &
  EitherStateOptions<Item> &
  AmendOption<PickerState<Item>, PickerEvent<Item>> & {
    /** What there is to pick from. */
    items?: readonly Item[]
    /** `remote()`, which loads the items from a server. */
    source?: SourceFeature<Item>
    /** Whether several items can be selected. */
    multiple?: boolean
    /** The most items that can be selected at once. */
    maxSelected?: number
  }

export type ResolvedOptions<Item> = WithDefaults<PickerOptions<Item>, Item> & {
  items: readonly Item[]
  /** The features in the named options, and then those in `features`. */
  allFeatures: Feature[]
}
