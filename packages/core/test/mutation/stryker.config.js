import {readdirSync, readFileSync} from 'node:fs'
import {Instrumenter} from '@stryker-mutator/instrumenter'

const files = readdirSync('src', {recursive: true})
  .filter((name) => name.endsWith('.ts') && !name.startsWith('text/locales'))
  .map((name) => `src/${name}`)
  .sort()

/**
 * Stryker cannot sample, but it takes ranges, and makes every mutant that lies within one. So a sample is drawn from
 * the places that hold no other place, each with all of its mutants. That leaves out the emptying of whole blocks.
 */
async function sample(share, seed) {
  const quiet = new Proxy({}, {get: () => () => false})
  const sources = files.map((name) => ({name, content: readFileSync(name, 'utf8'), mutate: true}))
  const {mutants} = await new Instrumenter(quiet).instrument(sources, {
    plugins: null,
    excludedMutations: [],
    ignorers: [],
  })
  const order = (a, b) => a.line - b.line || a.column - b.column
  const rangeOf = ({fileName, location: {start, end}}) =>
    `${fileName}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`
  const holds = (outer, inner) =>
    outer.fileName === inner.fileName &&
    order(outer.location.start, inner.location.start) <= 0 &&
    order(outer.location.end, inner.location.end) >= 0 &&
    rangeOf(outer) !== rangeOf(inner)
  const innermost = new Set(mutants.filter((outer) => !mutants.some((inner) => holds(outer, inner))).map(rangeOf))
  let state = seed
  const random = () => {
    state = (state * 48271 + 12345) % 2147483647
    return state / 2147483647
  }
  console.log(`Sampling from ${innermost.size} innermost places; there are ${mutants.length} mutants in all.`)
  return [...innermost].filter(() => random() < share)
}

const share = Number(process.env.SHARE)

export default {
  testRunner: 'vitest',
  vitest: {configFile: 'test/mutation/vitest.config.js', related: false},
  mutate: share < 1 ? await sample(share, Number(process.env.SEED)) : files,
  reporters: ['clear-text', 'progress-append-only'],
  clearTextReporter: {allowColor: false, reportTests: false, logTests: false},
  concurrency: 1,
  timeoutMS: 20_000,
  // A mutant can make a chart loop, which fills the heap long before it times out.
  testRunnerNodeArgs: ['--max-old-space-size=500'],
  thresholds: {high: 90, low: 85, break: 85},
}
