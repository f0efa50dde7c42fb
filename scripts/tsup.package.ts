import {readFileSync} from 'node:fs'
import {defineConfig} from 'tsup'

const {exports} = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each export that is code has a source file of the same name. */
const entry: string[] = Object.keys(exports)
  .filter((path) => !/\.\w+$/.test(path))
  .map((path) => (path === '.' ? 'src/index.ts' : `src/${path.slice(2)}.ts`))

export default defineConfig({entry, format: ['esm', 'cjs'], dts: true, sourcemap: true, splitting: true, clean: true})
