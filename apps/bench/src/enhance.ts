import assert from 'node:assert/strict'
import {setTimeout as sleep} from 'node:timers/promises'
import type {Browser, Page} from 'playwright'
import {citiesOf} from './cities.ts'
import {createMeter, type Meter} from './meter.ts'
import type {City} from './page/picker.ts'
import {markdownTable, rounded} from './report.ts'
import {median} from './trial.ts'

const libraries = [
  {library: 'detent', name: 'Detent'},
  {library: 'tom-select', name: 'Tom Select'},
]
const MANY = {selects: 200, options: 20}
const LONG = {selects: 1, options: 50_000}
/** Both put off work for longer than the meter would wait: Tom Select its search, and Detent the end of a closing. */
const TIMERS_MS = 1100

const columns = {
  many: 'enhance 200 selects of 20',
  long: 'enhance one of 50,000',
  open: 'open it',
  search: 'search it',
  pick: 'pick in it',
}
type Costs = Record<keyof typeof columns, number>

interface Visit {
  page: Page
  meter: Meter
  /** What it cost to enhance the selects. */
  cost: number
  /** Fails unless every select shows this city and holds its value. */
  check(step: string, city: City | undefined): Promise<void>
}

/** Enhances the selects of a fresh page that has been drawn and is at rest. */
async function visit(browser: Browser, url: string, library: string, {selects, options}: typeof MANY): Promise<Visit> {
  const page = await browser.newPage()
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  await page.goto(`${url}enhance.html`)
  const meter = await createMeter(page)
  await meter.cpu(() => page.evaluate((load) => window.selects.load(...load), [library, selects, options] as const))
  await meter.heap()

  async function check(step: string, city: City | undefined): Promise<void> {
    const wanted = Array(selects).fill({isEnhanced: true, shown: city?.label, value: String(city?.id)})
    assert.deepEqual(errors, [], `${library}, after ${step}: the page threw`)
    const screens = await page.evaluate(() => window.selects.read())
    assert.deepEqual(screens, wanted, `${library}, after ${step}: the first select is ${JSON.stringify(screens[0])}`)
  }

  // In a task of its own, since the meter leaves out what runs inside a DevTools command.
  const cost = await meter.cpu(() => page.evaluate(() => void setTimeout(window.selects.enhance)))
  await check('enhancing', citiesOf(options)[0])
  return {page, meter, cost, check}
}

/** A city near the end of the list that is the only match for its name, however a library ranks. */
function soleMatchIn(cities: City[]): City {
  const isSole = ({label}: City): boolean =>
    /^[a-z]{10}$/i.test(label) && cities.filter((each) => each.label.includes(label)).length === 1
  return cities.findLast(isSole) ?? assert.fail('No city is the only match for its name.')
}

async function enhanceTrial(browser: Browser, url: string, library: string): Promise<Costs> {
  const many = await visit(browser, url, library, MANY)
  await many.page.close()

  const {page, meter, cost, check} = await visit(browser, url, library, LONG)
  const highlighted = (): Promise<string | undefined> => page.evaluate(() => window.selects.highlighted())
  const cities = citiesOf(LONG.options)
  const city = soleMatchIn(cities)
  const box = (await page.locator('select + *').boundingBox()) ?? assert.fail(`${library} has no control.`)

  const open = await meter.cpu(() => page.mouse.click(box.x + box.width / 2, box.y + box.height / 2))
  assert.equal(await highlighted(), cities[0]?.label, `${library}, after opening`)
  const search = await meter.cpu(() => page.keyboard.insertText(city.label).then(() => sleep(TIMERS_MS)))
  assert.equal(await highlighted(), city.label, `${library}, after searching`)
  const pick = await meter.cpu(() => page.keyboard.press('Enter').then(() => sleep(TIMERS_MS)))
  await check('picking', city)
  assert.equal(await highlighted(), undefined, `${library}, after picking: the list is still open`)
  await page.close()
  return {many: many.cost, long: cost, open, search, pick}
}

/** A Markdown table of what it costs to enhance native selects, and to use a long one, beside Tom Select. */
export async function enhanceTable(browser: Browser, url: string, repeats: number): Promise<string> {
  const results = libraries.map((entry) => ({...entry, trials: [] as Costs[]}))
  // Libraries take turns, so that a busy spell on the machine falls on both.
  for (let round = 0; round < repeats; round++) {
    for (const {library, trials} of results) trials.push(await enhanceTrial(browser, url, library))
  }
  // The keys of a constant are those of its type.
  const steps = Object.keys(columns) as (keyof Costs)[]
  const medians = results.map(({trials}) => steps.map((step) => median(trials.map((trial) => trial[step]))))
  const [ours = [], theirs = []] = medians
  const lines = results.map(({name}, at) => [name, ...(medians[at] ?? []).map(rounded)])
  const ratios = ours.map((figure, at) => (figure / (theirs[at] ?? Number.NaN)).toFixed(2))
  return markdownTable(
    ['Native selects', ...Object.values(columns)],
    [...lines, ['**Detent ÷ Tom Select**', ...ratios]],
  )
}
