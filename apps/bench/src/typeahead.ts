import assert from 'node:assert/strict'
import {setTimeout as sleep} from 'node:timers/promises'
import type {Browser} from 'playwright'
import {createMeter, longestTask} from './meter.ts'
import {markdownTable, rounded, withWorst} from './report.ts'
import {median} from './trial.ts'

const ROWS = 1_000_000
/** Longer than a select remembers its letters. */
const PAUSE_MS = 600
const searches = [
  {name: 'A letter that starts no label', text: '%', highlighted: 'El Tarter'},
  {name: 'A name 135,000 rows down', text: 'zvis', highlighted: 'Zvishavane'},
]

interface Cost {
  total: number
  longest: number
}

/** Opens a select in a fresh page, and types each search into it. */
async function typeaheadTrial(browser: Browser, url: string): Promise<Cost[]> {
  const page = await browser.newPage()
  await page.goto(url)
  await page.evaluate((rows) => window.bench.load('detent-select', 'Windowed', rows), ROWS)
  await page.evaluate(() => window.bench.mount())
  const meter = await createMeter(page)
  await meter.heap()
  await page.press('button', 'ArrowDown')
  const costs: Cost[] = []
  for (const {name, text, highlighted} of searches) {
    await sleep(PAUSE_MS)
    let total = 0
    const longest = await longestTask(browser, page, async () => {
      total = await meter.cpu(() => page.keyboard.type(text, {delay: 100}))
    })
    assert.equal((await page.evaluate(() => window.bench.read())).highlighted, highlighted, name)
    costs.push({total, longest})
  }
  await page.close()
  return costs
}

/** A Markdown table of what typeahead costs in a long select. */
export async function typeaheadTable(browser: Browser, url: string, repeats: number): Promise<string> {
  const trials: Cost[][] = []
  while (trials.length < repeats) trials.push(await typeaheadTrial(browser, url))
  const lines = searches.map(({name}, at) => {
    const costs = trials.flatMap((trial) => trial[at] ?? [])
    return [name, rounded(median(costs.map(({total}) => total))), withWorst(costs.map(({longest}) => longest))]
  })
  return markdownTable(['Typeahead in a select of 1,000,000 rows', 'total', 'longest task'], lines)
}
