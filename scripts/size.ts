import {gzipSync} from 'node:zlib'
import {build} from 'esbuild'

interface Budget {
  name: string
  source: string
  /** In bytes. */
  limit?: number
}

const importing = (names: string, from = '@detent/react'): string => `export {${names}} from '${from}'`

const budgets: Budget[] = [
  {name: 'useCombobox', source: importing('useCombobox'), limit: 24_000},
  {name: 'useCombobox, floating', source: importing('useCombobox, floating'), limit: 30_900},
  {name: 'all of @detent/react', source: "export * from '@detent/react'", limit: 45_000},
  {name: 'useCombobox in Preact', source: importing('useCombobox', '@detent/preact')},
]

async function gzippedSize(contents: string): Promise<number> {
  const {outputFiles} = await build({
    stdin: {contents, resolveDir: process.cwd()},
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['react', 'preact'],
    define: {'process.env.NODE_ENV': '"production"'},
  })
  return gzipSync(outputFiles[0]?.contents ?? '', {level: 9}).length
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(2)} kB`

for (const {name, source, limit} of budgets) {
  const size = await gzippedSize(source)
  console.log(`${name.padEnd(28)}${kilobytes(size)}${limit ? ` of ${kilobytes(limit)}` : ''}`)
  if (limit && size > limit) process.exitCode = 1
}
