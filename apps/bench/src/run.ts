import {writeFileSync} from 'node:fs'
import {cpus} from 'node:os'
import {resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {chromium} from 'playwright'
import {chromiumLaunchOptions} from '../../../scripts/chromium.ts'
import {chartOf} from './chart.ts'
import {enhanceTable} from './enhance.ts'
import {firstKeyTable} from './first-key.ts'
import {midSearchTable} from './mid-search.ts'
import {type Result, tableOf} from './report.ts'
import {scenarios} from './scenarios.ts'
import {servePage} from './serve.ts'
import {sizesTable} from './sizes.ts'
import {manyPickersTable} from './table.ts'
import {treeTables} from './tree.ts'
import {runTrial} from './trial.ts'
import {typeaheadTable} from './typeahead.ts'

const {values: flags} = parseArgs({
  options: {
    repeats: {type: 'string', default: '3'},
    scenario: {type: 'string', multiple: true},
    library: {type: 'string', multiple: true},
    chart: {type: 'string'},
  },
})

/** The cases that have steps and tables of their own. */
const ownCases = {
  table: manyPickersTable,
  enhance: enhanceTable,
  'first-key': firstKeyTable,
  'mid-search': midSearchTable,
  typeahead: typeaheadTable,
  tree: treeTables,
  size: sizesTable,
}

function checkKnown(flag: string, given: string[] | undefined, known: string[]): void {
  const unknown = given?.find((name) => !known.includes(name))
  if (unknown) throw new Error(`--${flag} ${unknown} is not one of ${[...new Set(known)].join(', ')}.`)
}

const repeats = Number(flags.repeats)
if (!Number.isInteger(repeats) || repeats < 1) throw new Error(`--repeats ${flags.repeats} is not a count.`)
const scenarioIds = [...scenarios.map(({id}) => id), ...Object.keys(ownCases)]
const libraries = scenarios.flatMap(({entries}) => entries.map(({library}) => library))
checkKnown('scenario', flags.scenario, scenarioIds)
checkKnown('library', flags.library, libraries)

const server = await servePage()
const browser = await chromium.launch(await chromiumLaunchOptions())
try {
  const url = server.resolvedUrls?.local[0] ?? ''
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}.`)
  console.log(`Main-thread CPU in ms, the median of ${repeats} trials.\n`)
  for (const scenario of scenarios.filter(({id}) => flags.scenario?.includes(id) ?? true)) {
    const results: Result[] = scenario.entries
      .filter(({library}) => flags.library?.includes(library) ?? true)
      .map((entry) => ({entry, trials: []}))
    if (results.length === 0) continue
    // Libraries take turns, so that a busy spell on the machine falls on all of them.
    for (let round = 1; round <= repeats; round++) {
      console.error(`${scenario.title}: round ${round} of ${repeats}`)
      for (const {entry, trials} of results) trials.push(await runTrial(browser, url, scenario, entry))
    }
    console.log(`\n${tableOf(scenario, results)}\n`)
    if (flags.chart && scenario.id === 'windowed') {
      writeFileSync(resolve(import.meta.dirname, '../../..', flags.chart), chartOf(scenario.title, results))
    }
  }
  for (const [id, tablesOf] of Object.entries(ownCases)) {
    if (flags.scenario?.includes(id) ?? !flags.library) console.log(`\n${await tablesOf(browser, url, repeats)}\n`)
  }
} finally {
  await browser.close()
  await server.close()
}
