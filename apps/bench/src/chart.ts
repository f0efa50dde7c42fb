import {columnTitles, figureOf, type Result, rounded} from './report.ts'
import {detent} from './scenarios.ts'

const panels = ['mount', 'open', 'arrow', 'medianKey', 'worstKey'] as const
const NAMES_WIDTH = 96
const PANEL_WIDTH = 150
const LONGEST_BAR = 100
const TOP = 62
const LINE = 24

/** An SVG of bars, with a panel for each step. Each panel has its own linear scale. */
export function chartOf(title: string, allResults: Result[]): string {
  const results = allResults.filter(({entry}) => entry === detent || entry.isPeer)
  const width = NAMES_WIDTH + panels.length * PANEL_WIDTH
  const height = TOP + results.length * LINE + 8
  const heading = `${title}: main-thread CPU in ms, shorter is better`
  const text = (x: number, y: number, content: string, bold = false): string =>
    `<text x="${x.toFixed(1)}" y="${y}"${bold ? ' font-weight="bold"' : ''}>${content}</text>`

  const names = results.map(({entry}, line) => text(12, TOP + line * LINE + 13, entry.name, entry === detent))
  const bars = panels.flatMap((column, panel) => {
    const x = NAMES_WIDTH + panel * PANEL_WIDTH
    const largest = Math.max(...results.map((result) => figureOf(result, column)))
    const marks = results.flatMap((result, line) => {
      const figure = figureOf(result, column)
      const length = Math.max(1, (LONGEST_BAR * figure) / largest)
      const y = TOP + line * LINE
      const colour = result.entry === detent ? '#1558d6' : '#9aa3af'
      return [
        `<rect x="${x}" y="${y}" width="${length.toFixed(1)}" height="17" fill="${colour}"/>`,
        text(x + length + 5, y + 13, rounded(figure), result.entry === detent),
      ]
    })
    return [text(x, TOP - 10, columnTitles[column]), ...marks]
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#1f2430">`,
    `<title>${heading}</title>`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    text(12, 24, heading, true),
    ...names,
    ...bars,
    '</svg>\n',
  ].join('\n')
}
