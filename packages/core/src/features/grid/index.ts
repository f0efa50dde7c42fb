import {createMemo} from '../../list/memo'
import type {RowList} from '../../list/rows'
import type {Feature} from '../../picker/feature'
import {gridChart, id} from './chart'
import {describeLine, describePart, describeRow} from './describe'
import {gridLines} from './lines'

declare const process: {env: {NODE_ENV?: string}}

export {describeLine}

export interface GridOptions {
  /** How many items stand side by side. */
  columns: number
}

const arrangements = /* @__PURE__ */ createMemo()

/** A cell states its row and its column, and has no place in a set. */
const inColumns = <Item>(list: RowList<Item>, columns: number): RowList<Item> =>
  arrangements(list, [columns], () => ({...list, lines: gridLines(list, columns), placeOf: () => undefined}))

/** Lays the items out in columns, as in an emoji picker. The four arrows move among them, and the menu is a grid. */
export function grid(options: GridOptions): Feature & GridOptions {
  const columns = options?.columns
  if (!Number.isInteger(columns) || columns < 1) {
    throw new TypeError(`Detent: in \`grid\`, \`columns\` must be a whole number, 1 or more, but is ${columns}.`)
  }
  return {
    id,
    columns,
    chart: gridChart,
    arrange: (list) => inColumns(list, columns),
    describePart,
    describeRow,
    checks: process.env.NODE_ENV !== 'production' ? {decides: 'how the rows are laid out'} : undefined,
  }
}
