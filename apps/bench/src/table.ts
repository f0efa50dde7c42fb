import assert from 'node:assert/strict'
import type {Browser} from 'playwright'
import {citiesOf} from './cities.ts'
import {createMeter} from './meter.ts'
import {TABLE_ROWS} from './page/picker.ts'
import {markdownTable, rounded} from './report.ts'
import {median} from './trial.ts'

const RENDERS = 7

interface Entry {
  name: string
  library: string
  items: number
  isField?: boolean
}

const peer: Entry = {name: 'Downshift', library: 'downshift-table', items: 8}
const plain: Entry = {name: 'Detent', library: 'detent-table', items: 8}
const field: Entry = {
  name: 'Detent, `floating` and `formField`',
  library: 'detent-table-field',
  items: 8,
  isField: true,
}
const entries = [plain, peer, field, {...field, name: 'The same, with 250 items', items: 250}]

const columns = {mount: 'mount', render: 'render all again', open: 'first open', pick: 'pick', heap: 'heap MB'}
type Figures = Record<keyof typeof columns, number>

/** Mounts the table in a fresh page, renders it again, and picks the second city in its first row. */
async function tableTrial(browser: Browser, url: string, {name, library, items, isField}: Entry): Promise<Figures> {
  const cities = citiesOf(items)
  const page = await browser.newPage()
  await page.goto(url)
  await page.evaluate((load) => window.bench.load(...load), [library, 'Table', items] as const)
  const meter = await createMeter(page)
  const press = (key: string): Promise<number> => meter.cpu(() => page.keyboard.press(key))
  const focus = (selector: string): Promise<number> =>
    meter.cpu(() => page.evaluate((wanted) => document.querySelector<HTMLElement>(wanted)?.focus(), selector))

  const heapBefore = await meter.heap()
  await page.evaluate(() => window.bench.startIdleWork())
  await meter.cpu(async () => {})
  const mount = await meter.cpu(() => page.evaluate(() => void setTimeout(window.bench.mount)))
  await focus('#again')
  const renders: number[] = []
  while (renders.length < RENDERS) renders.push(await press('Enter'))
  await focus('[role=combobox]')
  const open = await press('ArrowDown')
  await press('ArrowDown')
  const pick = await press('Enter')
  const heap = (await meter.heap()) - heapBefore

  const wanted = Array.from({length: TABLE_ROWS}, (_, row) => cities[row ? row % items : 1])
  const found = await page.evaluate(() => ({
    renders: Number(document.getElementById('again')?.textContent),
    shown: Array.from(document.querySelectorAll('[role=combobox]'), (toggle) => toggle.textContent),
    sent: [...new FormData(document.forms[0]).values()],
  }))
  const [shown, sent] = [wanted.map((city) => city?.label), isField ? wanted.map((city) => String(city?.id)) : []]
  assert.deepEqual(found, {renders: RENDERS + 1, shown, sent}, name)
  await page.close()
  return {mount, render: median(renders), open, pick, heap}
}

/** A Markdown table of what a page of many closed selects costs. */
export async function manyPickersTable(browser: Browser, url: string, repeats: number): Promise<string> {
  const trials = new Map(entries.map((entry): [Entry, Figures[]] => [entry, []]))
  for (let round = 0; round < repeats; round++) {
    for (const [entry, figures] of trials) figures.push(await tableTrial(browser, url, entry))
  }
  const keys = Object.keys(columns) as (keyof Figures)[]
  const figureOf = (entry: Entry, key: keyof Figures): number =>
    median(trials.get(entry)?.map((each) => each[key]) ?? [])
  const ratios = (entry: Entry): string[] => keys.map((key) => (figureOf(entry, key) / figureOf(peer, key)).toFixed(2))
  return markdownTable(
    [`${TABLE_ROWS} closed selects of 8 items`, ...Object.values(columns)],
    [
      ...entries.map((entry) => [entry.name, ...keys.map((key) => rounded(figureOf(entry, key)))]),
      ['**Detent ÷ Downshift**', ...ratios(plain)],
      ['**With `floating` and `formField` ÷ Downshift**', ...ratios(field)],
    ],
  )
}
