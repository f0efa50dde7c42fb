import {readFileSync} from 'node:fs'
import {gzipSync} from 'node:zlib'
import {build, type Plugin, transformSync} from 'esbuild'
import {compile, compileModule} from 'svelte/compiler'

interface Bundle {
  name: string
  source: string
  /** The check fails above this many bytes. */
  ceiling: number
}

const importing = (names: string, from = '@detent/react'): string => `export {${names}} from '${from}'`

const bundles: Bundle[] = [
  {name: 'useCombobox', source: importing('useCombobox'), ceiling: 41_500},
  {name: 'useCombobox, anchored', source: importing('useCombobox, anchored'), ceiling: 44_500},
  {name: 'useCombobox, floating', source: importing('useCombobox, floating'), ceiling: 50_000},
  {
    name: 'searched, windowed, anchored',
    source: importing('useCombobox, matchText, windowed, anchored'),
    ceiling: 53_500,
  },
  {name: 'all of @detent/react', source: "export * from '@detent/react'", ceiling: 94_500},
  {name: 'useCombobox in Preact', source: importing('useCombobox', '@detent/preact'), ceiling: 42_000},
  {name: 'useCombobox in Vue', source: importing('useCombobox', '@detent/vue'), ceiling: 45_000},
  {name: 'useCombobox in Svelte', source: importing('useCombobox', '@detent/svelte'), ceiling: 45_000},
  {name: 'bindCombobox', source: importing('bindCombobox', '@detent/vanilla'), ceiling: 51_500},
  {name: 'enhanceSelect', source: importing('enhanceSelect', '@detent/vanilla'), ceiling: 91_500},
]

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

async function gzippedSize(contents: string, external: string[] = []): Promise<number> {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: process.cwd()},
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['react', 'preact', 'vue', 'svelte', ...external],
    plugins: [compileSvelte],
    define: {'process.env.NODE_ENV': '"production"'},
  })
  return gzipSync(outputFiles[0]?.contents ?? '', {level: 9}).length
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`

for (const {name, source, ceiling} of bundles) {
  const size = await gzippedSize(source)
  const own = await gzippedSize(source, ['xstate', '@floating-ui/dom'])
  const notes = [`${kilobytes(own)} without dependencies`, `ceiling ${kilobytes(ceiling)}`]
  console.log(`${size > ceiling ? 'TOO BIG' : 'ok'}  ${name.padEnd(30)}${kilobytes(size)}  (${notes.join('; ')})`)
  if (size > ceiling) process.exitCode = 1
}
