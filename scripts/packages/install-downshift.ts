import assert from 'node:assert/strict'
import {mkdirSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {root, run} from './run.ts'

/** Stand-ins for design systems: each hands on the Downshift that it was given. */
const kits = {
  'kit-on-eight': {dependencies: {downshift: '^8.0.0'}},
  'kit-on-nine': {dependencies: {downshift: '^9.0.0'}},
  'kit-with-peer': {peerDependencies: {downshift: '^9.0.0'}},
}

export async function installKits(app: string): Promise<void> {
  for (const [name, needs] of Object.entries(kits)) {
    const folder = join(app, 'kits', name)
    mkdirSync(folder, {recursive: true})
    writeFileSync(join(folder, 'package.json'), JSON.stringify({name, version: '1.0.0', type: 'module', ...needs}))
    for (const file of ['index.js', 'index.d.ts'])
      writeFileSync(join(folder, file), "export {useCombobox} from 'downshift'")
    // npm would only link a folder, and leave its dependencies out.
    await run(folder, 'npm', 'pack', '--pack-destination', '..')
  }
  const tarballs = Object.keys(kits).map((name) => `./kits/${name}-1.0.0.tgz`)
  await run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...tarballs)
}

function addToManifest(app: string, additions: Record<string, object>): void {
  const file = join(app, 'package.json')
  const manifest = JSON.parse(readFileSync(file, 'utf8'))
  for (const [field, entries] of Object.entries(additions)) manifest[field] = {...manifest[field], ...entries}
  writeFileSync(file, JSON.stringify(manifest))
}

/** Runs the code blocks of the manual's own section, so that the proof cannot drift from what a reader is told. */
export async function followDownshiftManual(app: string): Promise<void> {
  const sections = readFileSync(join(root, 'docs/from-downshift.md'), 'utf8').split(/^## /m)
  const section = sections.find((text) => text.startsWith('Installing')) ?? assert.fail('The manual has no steps.')
  for (const [, language, code = ''] of section.matchAll(/^```(\w+)\n([\s\S]*?)^```$/gm)) {
    const script = code.replaceAll('/path/to/detent', '"$1"').replaceAll('/path/to/app', '"$2"')
    if (language === 'json') addToManifest(app, JSON.parse(code))
    else await run(app, 'sh', '-ec', script, 'sh', root, app)
  }
}
