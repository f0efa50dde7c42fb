import type {MatchRange, Search} from './filter'
import type {ItemSet} from './item-set'

interface RowBase {
  /** Unique in the list, and fit for a framework's `key`. */
  readonly key: string | number
  readonly label: string
  /** The place among all rows, headers and separators included. */
  readonly position: number
}

export interface ItemRow<Item> extends RowBase {
  readonly kind: 'item'
  readonly item: Item
  /** The place among the items on offer after filtering. */
  readonly index: number
  /** The place in the `items` that were passed in. */
  readonly sourceIndex: number
  /** The parts of the label to embolden. */
  readonly matches: readonly MatchRange[]
  /** The label of the group that the row is listed under. */
  readonly group?: string
  /** Where items are nested, how deep this one lies. The top level is 1. */
  readonly level?: number
  /** Whether the items inside this one have rows. It is undefined for an item that holds none. */
  readonly expanded?: boolean
}

export interface GroupRow extends RowBase {
  readonly kind: 'group'
  readonly expanded: boolean
  /** How many of the group's items are on offer. */
  readonly count: number
  readonly selectedCount: number
  /** The `index` of the group's first item; the others follow it. */
  readonly firstIndex: number
}

export interface CreateRow extends RowBase {
  readonly kind: 'create'
  /** What was typed. `label` is the sentence around it. */
  readonly text: string
}

export interface SeparatorRow extends RowBase {
  readonly kind: 'separator'
}

/** One thing that the menu draws. */
export type Row<Item> = ItemRow<Item> | GroupRow | CreateRow | SeparatorRow

/**
 * What is on offer now. A list never changes, and makes its rows on demand. It holds its items in closures, so a
 * snapshot that refers to it stays small when it is serialised.
 */
export interface RowList<Item> {
  readonly rowCount: number
  readonly itemCount: number
  /** The row that the text most likely asks for, which is highlighted in place of `defaultHighlightedIndex`. */
  readonly likelyPosition?: number
  /** The selection is what a group row counts. */
  rowAt(position: number, selection?: ItemSet<Item>): Row<Item> | undefined
  itemAt(index: number): Item
  /** The index of the item in this row, or -1 for any other row. */
  indexAt(position: number): number
  /** The position of this item's row, or -1 when it has none. */
  positionOf(index: number): number
  /** The index of the first item with the same key, or -1. */
  indexOf(item: Item): number
  /** Where a row of an earlier list is now, or -1. */
  follow(row: Row<Item>): number
  /** The search that is filling this list, if there is a query. */
  search(): Search | undefined
  /** In a list with headings, the position of the last one at or above this position. */
  headingOver?(position: number): number | undefined
  /** A row's place among its siblings, where that is not its position. A row that only decorates has none. */
  placeOf?(row: Row<Item>): Place | undefined
  /** How many rows are siblings at the top level, where that is not all of them. */
  readonly topCount?: number
  /** Where rows stand side by side, the lines that they form. */
  readonly lines?: Lines
}

/** Rows that are drawn side by side. */
export interface Line<Item> {
  /** The line's place among all lines. It is fit for a framework's `key`. */
  readonly index: number
  readonly rows: readonly Row<Item>[]
}

/** Divides a list's rows, in their order, into lines that stand one under the other. */
export interface Lines {
  readonly count: number
  /** The line that the row at this position is in. */
  lineOf(position: number): number
  /** The position of a line's first row. For the line after the last, it is the number of rows. */
  startOf(line: number): number
}

/** Where a row stands among its siblings, as a screen reader counts them. */
export interface Place {
  index: number
  /** How many siblings there are, for a row below the top level. */
  among?: number
}
