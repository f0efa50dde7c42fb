import type {Lines, RowList} from '@detent/core'

const itself = (position: number): number => position

/** A window is made of lines. In most lists each row has one to itself. */
export const linesIn = ({lines, rowCount}: RowList<unknown>): Lines =>
  lines ?? {count: rowCount, lineOf: itself, startOf: itself}

/** The line of the last heading at or above this line. */
export function headingLineOver(list: RowList<unknown>, line: number): number | undefined {
  const {lineOf, startOf} = linesIn(list)
  const heading = list.headingOver?.(startOf(line))
  return heading && lineOf(heading)
}
