import {readFileSync} from 'node:fs'
import {gzippedSize, importing, kilobytes} from './gzipped-size.ts'

interface Bundle {
  name: string
  source: string
  /** The check fails above this many bytes. */
  ceiling: number
}

const combobox = importing('useCombobox')

const bundles: Bundle[] = [
  {name: 'useCombobox', source: combobox, ceiling: 43_000},
  {
    name: 'searched, windowed, anchored',
    source: importing('useCombobox, matchText, windowed, anchored'),
    ceiling: 56_000,
  },
  {name: 'useCombobox in Preact', source: importing('useCombobox', '@detent/preact'), ceiling: 43_000},
  {name: 'useCombobox in Vue', source: importing('useCombobox', '@detent/vue'), ceiling: 46_000},
  {name: 'useCombobox in Svelte', source: importing('useCombobox', '@detent/svelte'), ceiling: 45_500},
  {name: 'bindCombobox', source: importing('bindCombobox', '@detent/vanilla'), ceiling: 53_000},
  {name: 'enhanceSelect', source: importing('enhanceSelect', '@detent/vanilla'), ceiling: 95_000},
]

/** The most bytes that each feature may add to `useCombobox`. */
const featureCeilings: Record<string, number> = {
  anchored: 3000,
  animated: 1800,
  commands: 2100,
  creatable: 5500,
  floating: 8600,
  formField: 4800,
  grid: 2400,
  groupBy: 3500,
  matchText: 7400,
  mentions: 8300,
  remote: 4400,
  tree: 7600,
  windowed: 3500,
}

const featureExports = readFileSync(new URL('../packages/dom/src/features.ts', import.meta.url), 'utf8')
const features = featureExports.match(/\b[a-z]\w*(?=} from '\.\/features\/)/g) ?? []

function report(name: string, size: number, ceiling: number, note = ''): void {
  const verdict = size > ceiling ? 'TOO BIG' : 'ok'
  console.log(`${verdict}  ${name.padEnd(30)}${kilobytes(size)}  (${note}ceiling ${kilobytes(ceiling)})`)
  if (size > ceiling) process.exitCode = 1
}

for (const {name, source, ceiling} of bundles) {
  const own = await gzippedSize(source, {external: ['xstate', '@floating-ui/dom']})
  report(name, await gzippedSize(source), ceiling, `${kilobytes(own)} without dependencies; `)
}

const base = await gzippedSize(combobox)
for (const name of new Set([...Object.keys(featureCeilings), ...features])) {
  const size = await gzippedSize(combobox + importing(name === 'formField' ? 'formField, HiddenSelect' : name))
  // A new feature fails until it is given a ceiling.
  report(`${name} adds`, size - base, featureCeilings[name] ?? 0)
}
