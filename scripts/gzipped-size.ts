import {readFileSync} from 'node:fs'
import {resolve} from 'node:path'
import {gzipSync} from 'node:zlib'
import {build, type Plugin, transformSync} from 'esbuild'
import {compile, compileModule} from 'svelte/compiler'

const root = resolve(import.meta.dirname, '..')

const compileSvelte: Plugin = {
  name: 'svelte',
  setup: ({onLoad}) =>
    onLoad({filter: /\.svelte(\.ts)?$/}, ({path}) => {
      const source = readFileSync(path, 'utf8')
      const {js} = path.endsWith('.ts')
        ? compileModule(transformSync(source, {loader: 'ts'}).code, {})
        : compile(source, {})
      return {contents: js.code}
    }),
}

export const importing = (names: string, from = '@detent/react'): string => `export {${names}} from '${from}'\n`

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`

/** The bytes of a module's production bundle, without the frameworks and `external`. Imports start from `resolveDir`. */
export async function gzippedSize(
  contents: string,
  {external = [], resolveDir = root}: {external?: string[]; resolveDir?: string} = {},
): Promise<number> {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir},
    tsconfig: resolve(root, 'tsconfig.base.json'),
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['react', 'react-dom', 'preact', 'vue', 'svelte', ...external],
    plugins: [compileSvelte],
    define: {'process.env.NODE_ENV': '"production"'},
  })
  return gzipSync(outputFiles[0]?.contents ?? '', {level: 9}).length
}
