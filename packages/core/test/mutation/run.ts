// Mutation testing of the core with Stryker, on a copy in a temporary folder, so that the workspace need not carry it.
// Usage: tsx packages/core/test/mutation/run.ts [share of the mutants, 0 to 1] [seed]
import {execFileSync} from 'node:child_process'
import {cpSync, existsSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'

const [share = '1', seed = '1'] = process.argv.slice(2)
const tools = ['@stryker-mutator/core@9.6.1', '@stryker-mutator/vitest-runner@9.6.1', 'vitest@4.1.12', 'xstate@5.33.4']
const core = fileURLToPath(new URL('../..', import.meta.url))
const copy = process.env.DETENT_MUTATION_FOLDER ?? join(tmpdir(), 'detent-mutation')
const run = (command, ...rest) =>
  execFileSync(command, rest, {cwd: copy, stdio: 'inherit', env: {...process.env, SHARE: share, SEED: seed}})

mkdirSync(copy, {recursive: true})
for (const folder of ['src', 'test']) {
  rmSync(join(copy, folder), {recursive: true, force: true})
  cpSync(join(core, folder), join(copy, folder), {recursive: true})
}
writeFileSync(join(copy, 'package.json'), '{"type": "module"}')
if (!existsSync(join(copy, 'node_modules'))) run('npm', 'install', '--ignore-scripts', ...tools)
run('npx', 'stryker', 'run', 'test/mutation/stryker.config.js')
