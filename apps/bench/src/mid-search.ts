import assert from 'node:assert/strict'
import type {Browser, Page} from 'playwright'
import {bestMatches, firstMatches} from './cities.ts'
import {createMeter, longestTask} from './meter.ts'
import {markdownTable, withWorst} from './report.ts'

const ROWS = 1_000_000
/** It names one item, near the end of the list. */
const FAR = 'zvishavane 7'
const SELECT_ALL = 'the select-all button'

interface Outcome {
  text: string
  count: number
  lastSelected?: string
  highlighted?: string
}

interface Case {
  name: string
  library?: string
  text: string
  keys: string[]
  expected(matches: string[]): Partial<Outcome>
}

const picksFirst: Case['expected'] = ([lastSelected]) => ({count: 1, lastSelected, text: ''})
const goesToLast: Case['expected'] = (matches) => ({highlighted: matches.at(-1)})
const picksAll: Case['expected'] = (matches) => ({count: matches.length, lastSelected: matches.at(-1)})

const cases: Case[] = [
  {name: 'Enter on a name near the end', text: FAR, keys: ['Enter'], expected: picksFirst},
  {
    name: 'Down, Enter and two more letters',
    text: FAR,
    keys: ['ArrowDown', 'Enter', 'a', 'b'],
    expected: (matches) => ({...picksFirst(matches), text: 'ab'}),
  },
  {name: 'Enter on “r”, which names nothing', text: 'r', keys: ['Enter'], expected: () => ({count: 0, text: ''})},
  {name: 'Ctrl+End', text: 'r', keys: ['Control+End'], expected: goesToLast},
  {name: 'Up, which wraps', text: 'r', keys: ['ArrowUp'], expected: goesToLast},
  {
    name: 'Down and Enter, ranked',
    library: 'detent-multiple-ranked',
    text: 'zv',
    keys: ['ArrowDown', 'Enter'],
    expected: () => picksFirst(bestMatches(ROWS, 'zv', 1)),
  },
  {
    name: 'Down and Enter, with groups and creatable',
    library: 'detent-multiple-grouped',
    text: 'san',
    keys: ['ArrowDown', 'Enter'],
    expected: picksFirst,
  },
  {
    name: 'Select all that match “sant”',
    library: 'detent-select-all',
    text: 'sant',
    keys: [SELECT_ALL],
    expected: picksAll,
  },
  {name: 'Select all that match “r”', library: 'detent-select-all', text: 'r', keys: [SELECT_ALL], expected: picksAll},
]

const outcomeIn = (page: Page): Promise<Outcome> =>
  page.evaluate(() => ({
    text: document.querySelector('input')?.value ?? '',
    count: Number(document.querySelector('output')?.dataset.count),
    lastSelected: document.querySelector('output')?.textContent,
    highlighted: window.bench.read().highlighted,
  }))

/** Enters the text in a fresh page that has no index yet, and presses the keys while the search runs. */
async function midSearchTrial(
  browser: Browser,
  url: string,
  {name, library, text, keys, expected}: Case,
): Promise<number> {
  const page = await browser.newPage()
  await page.goto(url)
  await page.evaluate((load) => window.bench.load(...load), [library ?? 'detent-multiple', 'Windowed', ROWS] as const)
  await page.evaluate(() => window.bench.mount())
  const meter = await createMeter(page)
  await meter.heap()
  await meter.cpu(() => page.press('input', 'ArrowDown'))
  if (keys.includes(SELECT_ALL)) await page.hover('button')
  const early = await page.evaluateHandle(() => {
    const seen: (string | undefined)[] = []
    for (const type of ['keydown', 'click']) {
      addEventListener(type, () => seen.push(document.querySelector('output')?.dataset.searching), true)
    }
    return seen
  })

  async function act(): Promise<void> {
    await page.keyboard.insertText(text)
    for (const key of keys) {
      await (key === SELECT_ALL ? page.mouse.down().then(() => page.mouse.up()) : page.keyboard.press(key))
    }
  }
  const longest = await longestTask(browser, page, async () => void (await meter.cpu(act)))

  assert.equal((await early.jsonValue())[0], 'true', `${name}: the search had ended before the first key`)
  const outcome = await outcomeIn(page)
  assert.deepEqual(outcome, {...outcome, ...expected(firstMatches(ROWS, text, true, ROWS))}, name)
  await page.close()
  return longest
}

/** A Markdown table of the longest task when a key needs rows that a search has yet to find. */
export async function midSearchTable(browser: Browser, url: string, repeats: number): Promise<string> {
  const lines: string[][] = []
  for (const each of cases) {
    const trials: number[] = []
    while (trials.length < repeats) trials.push(await midSearchTrial(browser, url, each))
    lines.push([each.name, withWorst(trials)])
  }
  return markdownTable(['In the middle of a search of 1,000,000 rows', 'longest task'], lines)
}
