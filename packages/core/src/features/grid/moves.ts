import type {Lines} from '../../list/rows'
import {answerOf} from '../../picker/ask-features'
import {canHighlight, seek, seekFromEnd} from '../../picker/navigation'
import type {Context} from '../../picker/regions/region'
import {gridIn} from './lines'

/** Where the last move went, and the column that it was meant for, which a short line may not have had. */
export interface Aim {
  position: number
  column: number
  /** How many there were at the time. */
  columns?: number
}

const linesInPage = 10
const distances: Partial<Record<string, number>> = {
  'key.down': 1,
  'key.up': -1,
  'key.pageDown': linesInPage,
  'key.pageUp': -linesInPage,
}

const columnOf = (lines: Lines, position: number): number => position - lines.startOf(lines.lineOf(position))

/** While a search runs, or there are pages to load, the last row is not the end. */
const wrapsAtEnd = (context: Context, step: number): boolean =>
  !!context.options().loop && (step < 0 || (context.list.search()?.done !== false && !answerOf(context)?.hasMore))

/** The first enabled cell in a column, from one line up to another. A short line has its last cell there. */
function seekInColumn(
  context: Context,
  lines: Lines,
  column: number,
  [from, to]: [number, number],
  step: number,
): number {
  for (let line = from; step > 0 ? line <= to : line >= to; line += step) {
    const position = Math.min(lines.startOf(line) + column, lines.startOf(line + 1) - 1)
    if (canHighlight(context, position)) return position
  }
  return -1
}

function positionByLines(context: Context, lines: Lines, column: number, distance: number, mayWrap: boolean): number {
  const step = Math.sign(distance)
  const line = lines.lineOf(context.highlight.position)
  const [first, last] = step > 0 ? [0, lines.count - 1] : [lines.count - 1, 0]
  const target = Math.abs(distance) > 1 ? Math.max(0, Math.min(line + distance, lines.count - 1)) : line + step
  const tries = [
    () => (target === line ? -1 : seekInColumn(context, lines, column, [target, last], step)),
    () => seekInColumn(context, lines, column, [target - step, line + step], -step),
    // All that is left of the column is disabled, but other cells may not be.
    () => seek(context, step > 0 ? lines.startOf(line + 1) : lines.startOf(line) - 1, step),
    () => (mayWrap && distance === step ? seekInColumn(context, lines, column, [first, line], step) : -1),
  ]
  for (const attempt of tries) {
    const position = attempt()
    if (position >= 0) return position
  }
  return -1
}

function positionInLine(context: Context, lines: Lines, type: string, mayWrap: (step: number) => boolean): number {
  const {position} = context.highlight
  const line = lines.lineOf(position)
  if (type === 'grid:lineStart') return seek(context, lines.startOf(line), 1)
  if (type === 'grid:lineEnd') return seek(context, lines.startOf(line + 1) - 1, -1)
  const step = type === 'grid:forward' ? 1 : -1
  const next = seek(context, position + step, step)
  return next < 0 && mayWrap(step) ? seekFromEnd(context, step) : next
}

/** Where a key takes the highlight. With nowhere to go, it stays. */
export function aimAfter(last: Aim, context: Context, {type, extend}: {type: string; extend?: boolean}): Aim {
  const lines = gridIn(context.list)
  const {position} = context.highlight
  if (!lines) return {position, column: 0}
  const distance = distances[type]
  const mayWrap = (step: number): boolean => !extend && wrapsAtEnd(context, step)
  const orHere = (found: number): number => (found < 0 ? position : found)
  if (!distance) {
    const next = orHere(positionInLine(context, lines, type, mayWrap))
    return {position: next, column: columnOf(lines, next)}
  }
  const {columns} = lines
  const column = last.position === position && last.columns === columns ? last.column : columnOf(lines, position)
  return {position: orHere(positionByLines(context, lines, column, distance, mayWrap(distance))), column, columns}
}
