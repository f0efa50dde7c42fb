import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'

const root = new URL('../', import.meta.url)
const paths: Record<string, [string]> = JSON.parse(readFileSync(new URL('tsconfig.base.json', root), 'utf8'))
  .compilerOptions.paths

/** Points `@detent/*` at the sources, as `tsconfig.base.json` does, so that nothing needs a build first. */
export const sourceAliases: {find: RegExp; replacement: string}[] = Object.entries(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fileURLToPath(new URL(path, root)).replace('*', '$1'),
}))

/** For Vite: the sources, and one copy of each framework. */
export const sourceResolution: {alias: typeof sourceAliases; dedupe: string[]} = {
  alias: sourceAliases,
  dedupe: ['preact', 'react', 'react-dom', 'svelte', 'vue'],
}
