import {detent, type Entry, ranked, type Scenario, silent} from './scenarios.ts'
import {type Figures, median} from './trial.ts'

export interface Result {
  entry: Entry
  trials: Figures[]
}

export const columnTitles: Record<keyof Figures, string> = {
  mount: 'mount',
  idle: 'idle',
  open: 'open',
  arrow: 'arrow',
  medianKey: 'median key',
  worstKey: 'worst key',
  heap: 'heap MB',
  longestTask: 'longest task',
  reachesEnd: 'End shows the last row',
}

export const figureOf = ({trials}: Result, column: keyof Figures): number =>
  median(trials.map((trial) => trial[column] ?? Number.NaN))

export const rounded = (figure: number): string => figure.toFixed(figure < 100 ? 1 : 0)

/** The median, and in brackets the worst. */
export const withWorst = (figures: number[]): string =>
  `${rounded(median(figures))} (at most ${rounded(Math.max(...figures))})`

/** The first column holds names, and the others figures. */
export function markdownTable(titles: string[], rows: string[][]): string {
  const lines = [titles, titles.map((_, at) => (at ? '--:' : '---')), ...rows]
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function cell(result: Result, column: keyof Figures): string {
  const figures = result.trials.map((trial) => trial[column] ?? Number.NaN)
  if (column === 'reachesEnd') return figures.every(Boolean) ? 'yes' : 'no'
  return column === 'longestTask' ? withWorst(figures) : rounded(median(figures))
}

/** The line for what ranking adds to a key, if Detent ran both with and without it. */
function rankingCost(results: Result[], columns: (keyof Figures)[]): string[][] {
  const [withRank, without] = [ranked, detent].map((wanted) => results.find(({entry}) => entry === wanted))
  if (!withRank || !without) return []
  const ratios = columns.map((column) =>
    column === 'medianKey' || column === 'worstKey'
      ? (figureOf(withRank, column) / figureOf(without, column)).toFixed(2)
      : '',
  )
  return [['**Ranked ÷ unranked**', ...ratios]]
}

/** A Markdown table of medians over the trials, Detent's ratio to the best peer in each column, and ranking's cost. */
export function tableOf(scenario: Scenario, results: Result[]): string {
  const measured = (column: string): column is keyof Figures => column in (results[0]?.trials[0] ?? {})
  const columns = Object.keys(columnTitles).filter(measured)
  const lines = results.map((result) => [result.entry.name, ...columns.map((column) => cell(result, column))])
  const peers = results.filter(({entry}) => entry.isPeer)
  const compared = results.filter(({entry}) => peers.length > 0 && [detent, silent].includes(entry))
  for (const ours of compared) {
    const ratio = (column: keyof Figures): number =>
      figureOf(ours, column) / Math.min(...peers.map((peer) => figureOf(peer, column)))
    // No peer uses idle time, so that ratio would be to noise.
    const ratios = columns.map((name) => (name === 'idle' ? '' : ratio(name).toFixed(2)))
    lines.push([`**${ours.entry.name} ÷ best peer**`, ...ratios])
  }
  lines.push(...rankingCost(results, columns))
  return markdownTable([scenario.title, ...columns.map((column) => columnTitles[column])], lines)
}
