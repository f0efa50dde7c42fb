import assert from 'node:assert/strict'
import type {Browser} from 'playwright'
import {bestMatches, citiesOf, firstMatches} from './cities.ts'
import {createMeter, longestTask} from './meter.ts'
import type {Screen} from './page/main.tsx'
import {type Entry, floor, type Scenario} from './scenarios.ts'

const KEYS = ['s', 'a', 'n', 't', 'Backspace', 'Backspace', 'n']
/** Enough to leave the ten rows in view, so that some presses scroll. */
const ARROWS = 13
const ROWS_IN_VIEW = 10

/** Milliseconds of main-thread CPU, and megabytes for `heap`. */
export interface Figures {
  mount: number
  idle: number
  open: number
  arrow: number
  medianKey: number
  worstKey: number
  heap: number
  longestTask?: number
  /** 1 if Ctrl+End showed the last row, else 0. */
  reachesEnd?: number
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2
}

/** One visit to a fresh page: mount, open, arrow down and type, checking the rows on screen after each step. */
export async function runTrial(browser: Browser, url: string, scenario: Scenario, entry: Entry): Promise<Figures> {
  const {picker, rows, traced} = scenario
  const page = await browser.newPage()
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(url)
  await page.evaluate((load) => window.bench.load(...load), [entry.library, picker, rows] as const)
  const meter = await createMeter(page)
  const press = (key: string): Promise<number> => meter.cpu(() => page.keyboard.press(key))
  const read = (): Promise<Screen> => page.evaluate(() => window.bench.read())

  async function check(step: string, labels: string[], highlighted?: string): Promise<void> {
    if (entry === floor) return
    const screen = await read()
    const where = `${entry.name}, ${scenario.title}, after ${step}`
    assert.deepEqual(errors, [], `${where}: the page threw`)
    assert.deepEqual(screen.labels, labels, `${where}: saw ${screen.labels}, not ${labels}`)
    if (highlighted) assert.equal(screen.highlighted, highlighted, `${where}: the wrong row is highlighted`)
  }
  const firstRows = (query: string, count = ROWS_IN_VIEW - Number(!!entry.hasHeader)): string[] =>
    entry.isRanked && query ? bestMatches(rows, query, count) : firstMatches(rows, query, !!entry.blindToAccents, count)

  const heapWithItems = await meter.heap()
  await meter.cpu(async () => {})
  // In a task of its own, since the meter leaves out what runs inside a DevTools command.
  const mount = await meter.cpu(() => page.evaluate(() => void setTimeout(window.bench.mount)))
  const idle = entry.neverIdle ? 0 : await meter.cpu(() => page.evaluate(() => window.bench.startIdleWork()))
  await meter.cpu(() => page.evaluate(() => document.querySelector('input')?.focus()))

  const figures: Figures = {mount, idle, open: 0, arrow: 0, medianKey: 0, worstKey: 0, heap: 0}
  async function use(): Promise<void> {
    figures.open = await press('ArrowDown')
    await check('opening', firstRows(''), firstRows('')[0])

    const arrows: number[] = []
    while (arrows.length < ARROWS) arrows.push(await press('ArrowDown'))
    figures.arrow = median(arrows)
    if (entry !== floor) assert.equal((await read()).highlighted, firstRows('', ARROWS + 1).at(-1), entry.name)
    // Some libraries keep the scroll position when the rows change, so all go back to the top.
    for (const _ of arrows) await page.keyboard.press('ArrowUp', {delay: 20})
    await meter.cpu(async () => {})
    if (traced) {
      await press('Control+End')
      figures.reachesEnd = Number((await read()).highlighted === citiesOf(rows).at(-1)?.label)
      await press('Control+Home')
    }

    const keys: number[] = []
    let query = ''
    for (const key of KEYS) {
      query = key === 'Backspace' ? query.slice(0, -1) : query + key
      keys.push(await press(key))
      await check(`typing "${query}"`, firstRows(query))
    }
    figures.medianKey = median(keys)
    figures.worstKey = Math.max(...keys)
  }
  if (traced) figures.longestTask = await longestTask(browser, page, use)
  else await use()

  figures.heap = (await meter.heap()) - heapWithItems
  await page.close()
  return figures
}
