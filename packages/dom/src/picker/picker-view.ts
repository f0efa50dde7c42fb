import {
  activeTagOf,
  describePart,
  isShown,
  type KeyedSelection,
  type Line,
  type MultipleKeys,
  type MultipleState,
  type PickerActions,
  type PickerPart,
  type PickerSnapshot,
  type PickerState,
  type RemoteStatus,
  type Row,
  type RowList,
  type SingleKey,
  type SingleState,
  selectedKeysOf,
  shownSelection,
  stateOf,
} from '@detent/core'
import {mergeProps, type Props} from '../page/props'
import {tagGetters} from '../tag-group/tag-getters'
import type {FrameworkAttributes, PickerGetters} from '../widget/getter-types'
import {type AnyGetter, finish, giveOut, partProps, unknownItem} from '../widget/getters'
import {withLazyFacts} from './lazy-facts'
import type {PickerWidget} from './picker-widget'
import {drawnOf, linePropsOf, linesOf, rowPropsOf} from './row-view'

declare const process: {env: {NODE_ENV?: string}}

export interface PickerFacts<Item> {
  /** For `useRow` and `<HiddenSelect>`. It is the same object for as long as the widget lives. */
  store: PickerWidget<Item>
  /** Whether the popup belongs in the page: while it is open, and while `animated()` sees it out. */
  isShown: boolean
  /** What to draw now: nothing while closed, and only what is visible when windowed. */
  readonly rows: readonly Row<Item>[]
  /** The same rows, in the lines that they stand in side by side. */
  readonly lines: readonly Line<Item>[]
  /** The items on offer after filtering, for `items.map`. */
  readonly items: readonly Item[]
  /** The number of rows on offer, drawn or not. */
  rowCount: number
  /** The row at this position, for another virtualiser. */
  rowAt(position: number): Row<Item> | undefined
  /** The position of the highlighted row, or -1. */
  highlightedPosition: number
  /** Whether a row shows this item as selected. It takes constant time. */
  isSelected(item: Item): boolean
  /** The choices that wait to be confirmed, while there are any. */
  draftItems: readonly Item[] | undefined
  /** The tag that has focus, or -1. */
  activeIndex: number
  /** The state of a remote source. */
  status: RemoteStatus
  /** Whether a remote source has another page. */
  hasMore: boolean
  /** Whether a remote source is fetching the items of selected keys. */
  isResolving: boolean
  /** Whether the search of a long list is still running, so that `rowCount` may yet grow. */
  isSearching: boolean
  /** Whether an async `creatable` is at work. */
  isCreating: boolean
  /** Where only one word of the text is the query: what began the word, and the rest of it. */
  word?: {trigger: string; query: string}
  /** Why the last load, `resolve` or creation failed. */
  error: unknown
}

type ViewOf<Item, State, Attributes extends FrameworkAttributes> = State &
  PickerFacts<Item> &
  PickerActions<Item> &
  PickerGetters<Item, Attributes>

export type SingleView<Item, Attributes extends FrameworkAttributes> = ViewOf<
  Item,
  SingleState<Item> & SingleKey<Item>,
  Attributes
>
export type MultipleView<Item, Attributes extends FrameworkAttributes> = ViewOf<
  Item,
  MultipleState<Item> & MultipleKeys<Item>,
  Attributes
>
export type PickerView<Item, Attributes extends FrameworkAttributes> = ViewOf<
  Item,
  PickerState<Item> & KeyedSelection<Item>,
  Attributes
>

/** A component that leaves `multiple` to its own caller gets the keys of both kinds. */
export type ViewFor<Item, Multiple extends boolean, Attributes extends FrameworkAttributes> = boolean extends Multiple
  ? PickerView<Item, Attributes>
  : Multiple extends true
    ? MultipleView<Item, Attributes>
    : SingleView<Item, Attributes>

const factsWithoutFeatures = {
  status: 'idle',
  hasMore: false,
  isResolving: false,
  isCreating: false,
  error: undefined,
} as const

export function partPropsOf<Item>(widget: PickerWidget<Item>, snapshot: PickerSnapshot<Item>, part: PickerPart): Props {
  let props: Props = {...describePart(snapshot, part), ...widget.handlers.ofPart(part)}
  if (props.role === 'combobox') Object.assign(props, widget.describeTags(snapshot))
  for (const extension of widget.extensionsFor(snapshot)) props = mergeProps(props, extension.props?.(part, snapshot))
  return props
}

/**
 * All that one render needs. Nothing in it changes afterwards, so a compiler may memoise on any of it. With `kept`, each
 * part's props are worked out only once, which would hide what they read from a framework that tracks it.
 */
export function pickerView<Item, Attributes extends FrameworkAttributes>(
  widget: PickerWidget<Item>,
  snapshot: PickerSnapshot<Item>,
  kept?: Partial<Record<PickerPart, Props>>,
): PickerView<Item, Attributes> {
  const {context} = snapshot
  const drawn = drawnOf(widget, snapshot)
  const {list, highlight} = drawn.context
  const selection = shownSelection(context)
  const rowAt = (position: number): Row<Item> | undefined => list.rowAt(position, selection)
  const getter =
    (part: PickerPart, from = snapshot): AnyGetter =>
    (theirs) => {
      const ours = kept?.[part] ?? partProps(widget, part, partPropsOf(widget, from, part))
      if (kept) kept[part] = ours
      return giveOut(widget, part, ours, theirs)
    }
  let rows: Row<Item>[] | undefined
  let items: Item[] | undefined

  function rowsToDraw(): Row<Item>[] {
    if (!isShown(snapshot)) return []
    const windowing = widget.extensionsFor(snapshot).find((extension) => extension.rows)
    // Every position below the count has a row.
    const all = windowing?.rows?.(drawn) ?? Array.from({length: list.rowCount}, (_, at) => rowAt(at) as Row<Item>)
    if (process.env.NODE_ENV !== 'production') widget.mistakes?.drew(all.length)
    return all
  }

  const getters: Record<keyof PickerGetters<Item, Attributes>, unknown> = {
    getLabelProps: getter('label'),
    getAnchorProps: getter('anchor'),
    getToggleButtonProps: getter('toggleButton'),
    getInputProps: getter('input'),
    getPopupProps: getter('popup'),
    getMenuProps: getter('menu'),
    getContentProps: getter('content'),
    getClearButtonProps: getter('clearButton'),
    getSelectAllProps: getter('selectAll', drawn),
    getConfirmButtonProps: getter('confirmButton'),
    getCancelButtonProps: getter('cancelButton'),
    getTagGroupProps: getter('tagGroup'),
    getRowProps: (row: Row<Item>, theirs?: Props) => rowPropsOf(widget, drawn, row, theirs),
    getLineProps: (line: Line<Item>, theirs?: Props) => linePropsOf(widget, drawn, line, theirs),
    getItemProps({item, index, ...theirs}: {item?: Item; index?: number} = {}) {
      const rowIn = (from: RowList<Item>): Row<Item> | undefined =>
        from.rowAt(from.positionOf(index ?? (item === undefined ? -1 : from.indexOf(item))))
      let row = rowIn(list)
      // An owner may map an array of its own, which has moved on from the list that is drawn.
      if (row?.kind !== 'item' || (item !== undefined && row.item !== item)) row = rowIn(context.list) ?? row
      if (process.env.NODE_ENV !== 'production') widget.mistakes?.drewOneOf(getters)
      return row ? rowPropsOf(widget, drawn, row, theirs) : unknownItem('getItemProps')
    },
    getGroupToggleProps: (row: Row<Item>, theirs?: Props) =>
      finish(widget, {'data-part': 'group-toggle', 'aria-hidden': true, ...widget.handlers.groupToggle(row)}, theirs),
    ...tagGetters(widget, snapshot),
  }

  const view = {
    // The getters work on plain records; `PickerGetters` says what goes into and comes out of each.
    ...(getters as PickerGetters<Item, Attributes>),
    ...stateOf(snapshot),
    ...widget.actions,
    store: widget,
    isShown: isShown(snapshot),
    ...selectedKeysOf(context),
    rowCount: list.rowCount,
    rowAt,
    highlightedPosition: highlight.position,
    isSelected: selection.has,
    draftItems: context.draft?.items(),
    activeIndex: activeTagOf(context),
    isSearching: list.search()?.done === false,
    ...factsWithoutFeatures,
    ...(Object.assign({}, ...context.options().allFeatures.map((feature) => feature.facts?.(drawn))) as object),
  }
  const drawnRows = (): Row<Item>[] => (rows ??= rowsToDraw())
  return withLazyFacts(view, {
    rows: drawnRows,
    lines: () => linesOf(drawnRows(), list),
    items: () => (items ??= Array.from({length: list.itemCount}, (_, index) => list.itemAt(index))),
  })
}
