import assert from 'node:assert/strict'
import type {Browser, Page} from 'playwright'
import {citiesOf, firstMatches} from './cities.ts'
import {createMeter, longestTask, type Meter} from './meter.ts'
import {leafCountIn} from './page/tree.ts'
import {markdownTable, rounded, withWorst} from './report.ts'
import {median} from './trial.ts'

const NODES = 100_000
const SIZES = [25_000, 50_000, 100_000, 200_000]
const TYPING = ['s', 'a', 'n', 't', 'Backspace', 'Backspace', 'Backspace', 'Backspace']

interface Visit {
  page: Page
  meter: Meter
  /** One of the counts that the input carries. */
  count(name: 'rows' | 'leaves'): Promise<number>
}

/** A fresh page whose tree is mounted, has had its idle time, and is open on its root. */
async function visit(browser: Browser, url: string, library: string, nodes: number): Promise<Visit> {
  const page = await browser.newPage()
  await page.goto(url)
  await page.evaluate((load) => window.bench.load(...load), [library, 'Windowed', nodes] as const)
  const meter = await createMeter(page)
  await page.evaluate(() => window.bench.mount())
  await meter.cpu(() => page.evaluate(() => window.bench.startIdleWork()))
  await meter.heap()
  await meter.cpu(() => page.press('input', 'ArrowDown'))
  return {page, meter, count: async (name) => Number(await page.getAttribute('input', `data-${name}`))}
}

interface Act {
  name: string
  library: string
  /** Keys that are pressed first, and not measured. */
  before?: string[]
  keys: string[]
  check(visit: Visit): Promise<void>
}

const hasRows =
  (rows: number): Act['check'] =>
  async ({count}) =>
    assert.equal(await count('rows'), rows)

/** The last row of a search is a match, and the first is the root. */
async function showsMatches({page, meter}: Visit): Promise<void> {
  await meter.cpu(() => page.keyboard.type('sant'))
  assert.equal((await page.evaluate(() => window.bench.read())).labels[0], citiesOf(NODES)[0]?.label)
  await meter.cpu(() => page.keyboard.press('Control+End'))
  const {highlighted = ''} = await page.evaluate(() => window.bench.read())
  assert.ok(firstMatches(NODES, 'sant', true, NODES).includes(highlighted), `${highlighted} is no match`)
}

const acts: Act[] = [
  {
    name: 'Open a branch at each of four levels',
    library: 'detent-tree',
    keys: Array(7).fill('ArrowRight'),
    check: hasRows(1 + 30 + 99),
  },
  {
    name: 'Close and open the root over all its rows',
    library: 'detent-tree-open',
    keys: ['ArrowLeft', 'ArrowRight'],
    check: hasRows(NODES),
  },
  {name: 'Type “sant”, and delete it', library: 'detent-tree', keys: TYPING, check: showsMatches},
  {
    name: 'The same, with every leaf selected',
    library: 'detent-tree',
    before: ['Enter'],
    keys: TYPING,
    check: showsMatches,
  },
]

async function actTrial(browser: Browser, url: string, act: Act): Promise<{key: number; longest: number}> {
  const opened = await visit(browser, url, act.library, NODES)
  const press = (key: string): Promise<number> => opened.meter.cpu(() => opened.page.keyboard.press(key))
  const costs: number[] = []
  for (const key of act.before ?? []) await press(key)
  const longest = await longestTask(browser, opened.page, async () => {
    for (const key of act.keys) costs.push(await press(key))
  })
  await act.check(opened)
  await opened.page.close()
  return {key: median(costs), longest}
}

async function selectingTrial(browser: Browser, url: string, nodes: number): Promise<number> {
  const {page, meter, count} = await visit(browser, url, 'detent-tree', nodes)
  const cost = await meter.cpu(() => page.keyboard.press('Enter'))
  assert.equal(await count('leaves'), leafCountIn(nodes))
  await page.close()
  return cost
}

/** Markdown tables of what the keys cost in a large tree, and of how selecting its root grows with its leaves. */
export async function treeTables(browser: Browser, url: string, repeats: number): Promise<string> {
  const actLines: string[][] = []
  for (const act of acts) {
    const trials: {key: number; longest: number}[] = []
    while (trials.length < repeats) trials.push(await actTrial(browser, url, act))
    actLines.push([
      act.name,
      rounded(median(trials.map(({key}) => key))),
      withWorst(trials.map(({longest}) => longest)),
    ])
  }
  const sizeLines: string[][] = []
  for (const nodes of SIZES) {
    const costs: number[] = []
    while (costs.length < repeats) costs.push(await selectingTrial(browser, url, nodes))
    const leaves = leafCountIn(nodes)
    sizeLines.push([leaves.toLocaleString('en'), rounded(median(costs)), ((1000 * median(costs)) / leaves).toFixed(2)])
  }
  return [
    markdownTable(['A tree of 100,000 items, windowed', 'median key', 'longest task'], actLines),
    markdownTable(['Selecting a root with this many leaves', 'total', 'µs for each leaf'], sizeLines),
  ].join('\n\n')
}
