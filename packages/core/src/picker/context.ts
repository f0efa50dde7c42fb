import type {Proposal} from '../engine/amend'
import type {ItemSet} from '../list/item-set'
import type {Row, RowList} from '../list/rows'
import type {RemoteReport} from './feature'
import type {ListBuilder} from './list-builder'
import type {PickerKind, ResolvedOptions} from './options'
import type {PickerState} from './state'

export interface Highlight<Item> {
  /** The list that the highlight was placed in. When the context has another, the highlight has to follow. */
  list: RowList<Item>
  position: number
  index: number
  /** The default highlight found no row, and tries again when rows arrive. */
  awaitsRows?: boolean
}

/** Whatever holds items is a function or a closure, so serialising a snapshot never walks them. */
export interface PickerContext<Item> {
  kind: PickerKind
  options(): ResolvedOptions<Item>
  /** Whether the widget could be edited under the options that the chart last heard of. */
  wasEditable?: boolean
  lists: ListBuilder<Item>
  list: RowList<Item>
  /** Every item, whatever the query. */
  whole: RowList<Item>
  highlight: Highlight<Item>
  /** The typeahead buffer. */
  typed: string
  /** The search that the last letter began. */
  typeahead?(context: PickerContext<Item>, rows: number): number | undefined
  inputValue: string
  /** What filters the list: the text while it is being edited, and nothing while it shows the selection. */
  query: string
  /** The text that last stood for the selection. */
  restingText: string
  /** What inline completion shows after the text. */
  completion: string
  selection: ItemSet<Item>
  draft?: ItemSet<Item>
  /** Where a range starts, and what was selected before it. */
  anchor?(): {row: Row<Item>; base?: ItemSet<Item>}
  /** The tag that has focus, or -1. */
  activeIndex: number
  toggledGroups: readonly string[]
  remote?: RemoteReport<Item>
  /** The texts that are being made into items, or else those that failed. */
  creation?: {texts: readonly string[]; error?: unknown}
  /** What the last event proposed, where controlled options held it back. */
  proposal?(): Proposal<PickerState<Item>>
}

/** The selection as the rows show it. */
export const shownSelection = <Item>({draft, selection}: PickerContext<Item>): ItemSet<Item> => draft ?? selection

export const isEditable = ({options}: {options(): {disabled?: boolean; readOnly?: boolean}}): boolean =>
  !options().disabled && !options().readOnly

/** Whether the options that the chart is about to hear of disable the widget, or make it read-only. */
export const becomesLocked = <Item>(context: PickerContext<Item>): boolean =>
  !!context.wasEditable && !isEditable(context)

export const maxQueryLength = 1000

/** The part of a query that is matched or sent. */
export const queryToSend = (query: string): string => query.slice(0, maxQueryLength).trim()

/** Whether the rows still answer an earlier text than the one that is there now. */
export const rowsAreStale = <Item>({options, remote, query}: PickerContext<Item>): boolean =>
  !!options().source && remote?.query !== queryToSend(query)

/** Adds the list that goes with these changes to them. */
export function relisted<Item>(
  context: PickerContext<Item>,
  changes?: Partial<PickerContext<Item>>,
): Partial<PickerContext<Item>> {
  return {...changes, list: context.lists.build({...context, ...changes}), whole: context.lists.whole()}
}
