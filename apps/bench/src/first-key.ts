import assert from 'node:assert/strict'
import type {Browser} from 'playwright'
import {ALL_CITIES, firstMatches} from './cities.ts'
import {createMeter} from './meter.ts'
import {timeUntilPainted} from './page/painted.ts'
import {markdownTable, rounded} from './report.ts'
import {detent, type Entry, scenarios} from './scenarios.ts'
import {median} from './trial.ts'

const ROWS_IN_VIEW = 10
/** Their tenth matches lie in rows 28, 2,361 and 45,715. */
const letters = [
  {name: 'common', letter: 's'},
  {name: 'rare', letter: 'x'},
  {name: 'far down', letter: '7'},
]
const peers = scenarios.find(({id}) => id === 'windowed')?.entries.filter(({isPeer}) => isPeer) ?? []

interface Cost {
  untilPainted: number
  total: number
}

/** Types one letter into a closed combobox, in a fresh page that has had no idle time. */
async function firstKeyTrial(browser: Browser, url: string, entry: Entry, letter: string): Promise<Cost> {
  const page = await browser.newPage()
  await page.goto(url)
  await page.evaluate((load) => window.bench.load(...load), [entry.library, 'Windowed', ALL_CITIES] as const)
  const meter = await createMeter(page)
  await meter.heap()
  await meter.cpu(() => page.evaluate(() => void setTimeout(window.bench.mount)))
  await meter.cpu(() => page.focus('input'))
  const labels = firstMatches(ALL_CITIES, letter, !!entry.blindToAccents, ROWS_IN_VIEW)
  const watch = await page.evaluateHandle(timeUntilPainted, labels)
  const total = await meter.cpu(() => page.keyboard.press(letter))
  assert.deepEqual((await page.evaluate(() => window.bench.read())).labels, labels, `${entry.name}, after "${letter}"`)
  const untilPainted = await watch.evaluate(({milliseconds}) => milliseconds)
  assert.ok(untilPainted, `${entry.name}: no frame showed the rows for "${letter}"`)
  await page.close()
  return {untilPainted, total}
}

/** A Markdown table of how soon the first key's rows are on screen, and of all the work that the key causes. */
export async function firstKeyTable(browser: Browser, url: string, repeats: number): Promise<string> {
  const results = [detent, ...peers].map((entry) => ({entry, trials: letters.map((): Cost[] => [])}))
  for (let round = 0; round < repeats; round++) {
    for (const [at, {letter}] of letters.entries()) {
      for (const {entry, trials} of results) trials[at]?.push(await firstKeyTrial(browser, url, entry, letter))
    }
  }
  const figures = results.map(({trials}) =>
    trials.flatMap((costs) => [
      median(costs.map((each) => each.untilPainted)),
      median(costs.map((each) => each.total)),
    ]),
  )
  const [ours = [], ...theirs] = figures
  const ratios = ours.map((figure, at) => figure / Math.min(...theirs.map((peer) => peer[at] ?? Number.NaN)))
  return markdownTable(
    [
      'The first key at 135,233 rows, with no idle time',
      ...letters.flatMap(({name, letter}) => [`${name} “${letter}”: until painted`, 'total CPU']),
    ],
    [
      ...results.map(({entry}, at) => [entry.name, ...(figures[at] ?? []).map(rounded)]),
      ['**Detent ÷ best peer**', ...ratios.map((ratio) => ratio.toFixed(2))],
    ],
  )
}
