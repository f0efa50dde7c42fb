import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {type BuildOptions, build, type Plugin} from 'esbuild'
import {browserTargets, supportedSyntax} from './browsers.ts'

const escaped = (text: string): string =>
  text.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** A classic script is read in its page's encoding, which may not be UTF-8. esbuild escapes strings, but not patterns. */
const asciiOnly: Plugin = {
  name: 'ascii-only',
  setup({onLoad}) {
    onLoad({filter: /\.ts$/}, ({path}) => ({contents: escaped(readFileSync(path, 'utf8')), loader: 'ts'}))
  },
}

/**
 * What a page with no bundler loads: the stylesheets, all of `@detent/vanilla` in one file as the global `Detent` and
 * as a module, and `<detent-select>` in one file.
 */
export async function buildForScriptTags(root: string, outdir = 'dist'): Promise<void> {
  const source = (name: string): string => join(root, 'packages/vanilla/src', name)
  const styles: BuildOptions = {bundle: true, target: browserTargets}
  await build({...styles, entryPoints: ['style.css', 'bootstrap.css'].map(source), outdir})
  const {outputFiles} = await build({...styles, entryPoints: [source('style.css')], minify: true, write: false})

  const script = (entry: string, name: string, options: BuildOptions): Promise<unknown> =>
    build({
      entryPoints: [source(entry)],
      outfile: join(outdir, name),
      bundle: true,
      minify: true,
      sourcemap: true,
      ...supportedSyntax,
      plugins: [asciiOnly],
      define: {'process.env.NODE_ENV': '"production"', DETENT_STYLESHEET: JSON.stringify(outputFiles[0]?.text)},
      ...options,
    })
  await script('index.ts', 'detent.global.js', {format: 'iife', globalName: 'Detent'})
  await script('index.ts', 'detent.module.js', {format: 'esm'})
  // It exports nothing, and so loads as a module and as a classic script alike.
  await script('element/one-file.ts', 'detent.element.js', {format: 'iife'})
}
