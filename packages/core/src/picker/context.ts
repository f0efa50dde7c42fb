import type {Proposal} from '../engine/amend'
import type {ItemSet} from '../list/item-set'
import type {Row, RowList} from '../list/rows'
import {isEditable} from '../widget/options'
import type {ListBuilder} from './list-builder'
import type {NamedFeatureContext} from './named-features'
import type {PickerKind, ResolvedOptions} from './options'
import type {PickerState} from './state'

export interface Highlight<Item> {
  /** The list that the highlight was placed in. When the context has another, the highlight has to follow. */
  list: RowList<Item>
  position: number
  index: number
  /** The default highlight found no row, and tries again when rows arrive. */
  awaitsRows?: boolean
  /** It is there only to take a screen reader into the list: leaving does not pick it, and typeahead starts on it. */
  isUnasked?: boolean
}

/** Whatever holds items is a function or a closure, so serialising a snapshot never walks them. */
export interface PickerContext<Item> extends NamedFeatureContext<Item> {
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
  /** In a picker that is given keys: the items that have been selected or asked for. */
  knownItems?: ItemSet<Item>
  /** Where a range starts, what was selected before it, and the highlight as it was if the row was toggled. */
  anchor?(): {row: Row<Item>; base?: ItemSet<Item>; toggledUnder?: Highlight<Item>}
  /** The tag that has focus, or -1. */
  activeIndex: number
  /** What features keep, by their ids. */
  featureData?: Record<string, unknown>
  /** What the last event proposed, where controlled options held it back. */
  proposal?(): Proposal<PickerState<Item>, this>
}

/** The selection as the rows show it. */
export const shownSelection = <Item>({draft, selection}: PickerContext<Item>): ItemSet<Item> => draft ?? selection

/** Whether the options that the chart is about to hear of disable the widget, or make it read-only. */
export const becomesLocked = <Item>(context: PickerContext<Item>): boolean =>
  !!context.wasEditable && !isEditable(context)

/** Adds the list that goes with these changes to them. */
export function relisted<Item>(
  context: PickerContext<Item>,
  changes?: Partial<PickerContext<Item>>,
): Partial<PickerContext<Item>> {
  return {...changes, list: context.lists.build({...context, ...changes}), whole: context.lists.whole()}
}
