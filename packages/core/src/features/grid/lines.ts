import {lastWhere} from '../../list/bisect'
import type {Lines, RowList} from '../../list/rows'

/** Lines that also know how a screen reader counts them, which leaves separators out. */
export interface GridLines extends Lines {
  readonly columns: number
  readonly spokenCount: number
  /** The line's number among those that are spoken, from 1. A separator has none. */
  spokenNumberOf(line: number): number | undefined
}

/** Items that follow each other, and fill lines; or one row that is no item, and has a line to itself. */
interface Run {
  start: number
  end: number
  firstLine: number
  firstSpoken: number | undefined
}

/** It reads few rows, so that a long list is laid out in time for each key. */
function endOfRun(list: RowList<unknown>, start: number): number {
  const [index, heading] = [list.indexAt(start), list.headingOver?.(start)]
  if (index < 0) return start + 1
  const continues = (position: number): boolean =>
    list.indexAt(position) === index + position - start && list.headingOver?.(position) === heading
  return lastWhere(start, list.rowCount - 1, continues) + 1
}

/** Fills lines of so many columns. Each group starts on a new one, so its last may be short. */
export function gridLines(list: RowList<unknown>, columns: number): GridLines {
  const runs: Run[] = []
  let [count, spokenCount] = [0, 0]
  for (let start = 0; start < list.rowCount; ) {
    const end = endOfRun(list, start)
    const isSpoken = list.indexAt(start) >= 0 || list.rowAt(start)?.kind !== 'separator'
    runs.push({start, end, firstLine: count, firstSpoken: isSpoken ? spokenCount + 1 : undefined})
    const lines = Math.ceil((end - start) / columns)
    count += lines
    spokenCount += isSpoken ? lines : 0
    start = end
  }
  const runAt = (by: 'start' | 'firstLine', value: number): Run | undefined =>
    runs[lastWhere(0, runs.length - 1, (order) => (runs[order]?.[by] ?? 0) <= value)]

  return {
    columns,
    count,
    spokenCount,
    lineOf(position) {
      const run = position >= 0 && runAt('start', position)
      return run ? run.firstLine + Math.floor((position - run.start) / columns) : -1
    },
    startOf(line) {
      const run = runAt('firstLine', line)
      return run ? Math.min(run.start + (line - run.firstLine) * columns, run.end) : 0
    },
    spokenNumberOf(line) {
      const run = runAt('firstLine', line)
      return run?.firstSpoken && run.firstSpoken + line - run.firstLine
    },
  }
}

/** The grid of a list, unless a later feature has put a list of its own in its place. */
export const gridIn = ({lines}: RowList<unknown>): GridLines | undefined =>
  // Only `gridLines` makes lines that have columns.
  lines && 'columns' in lines ? (lines as GridLines) : undefined
