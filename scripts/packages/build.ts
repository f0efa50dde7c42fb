import {mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {basename, dirname, isAbsolute, join, relative} from 'node:path'
import type {Options} from 'tsup'
import {supportedSyntax} from './browsers.ts'
import {guardEnv} from './guard-env.ts'
import {dropSockets, inlinedLibrary} from './inline-stately.ts'
import {localeTags} from './manifests.ts'
import {leaveToSvelte} from './svelte-sources.ts'

/** The sources of the entries that use React's hooks, which a server component may not run. */
const clientSources = /packages\/(react\/src\/(index|native)|downshift\/src\/(index|react-native))\.ts$/

function editMap(file: string, edit: (map: {file: string; mappings: string; sources: string[]}) => void): void {
  const map = JSON.parse(readFileSync(file, 'utf8'))
  edit(map)
  writeFileSync(file, JSON.stringify(map))
}

/** This comes last, because the conversion to CommonJS would put code before the directive. */
function markAsClient(stem: string): void {
  for (const file of [`dist/${stem}.js`, `dist/${stem}.cjs`]) {
    writeFileSync(file, `'use client';\n${readFileSync(file, 'utf8')}`)
    editMap(`${file}.map`, (map) => {
      map.mappings = `;${map.mappings}`
    })
  }
}

/** The conversion to CommonJS leaves absolute paths in its source maps. */
function makeMapsPortable(): void {
  for (const name of readdirSync('dist', {recursive: true, encoding: 'utf8'})) {
    if (!name.endsWith('.cjs.map')) continue
    const file = join('dist', name)
    editMap(file, (map) => {
      map.file = basename(name, '.map')
      map.sources = map.sources.map((source) => (isAbsolute(source) ? relative(dirname(file), source) : source))
    })
  }
}

/** An `exports` map cannot point into another package, so an adapter has a small file for each of core's locales. */
export function forwardLocales(root: string): void {
  mkdirSync('dist/locales', {recursive: true})
  for (const tag of localeTags(root)) {
    const from = `'@detent/core/locales/${tag}'`
    for (const extension of ['js', 'd.ts', 'd.cts']) {
      writeFileSync(`dist/locales/${tag}.${extension}`, `export {default, messages} from ${from}\n`)
    }
    const commonJs = [
      "Object.defineProperty(exports, '__esModule', {value: true})",
      `exports.messages = require(${from}).messages`,
      'exports.default = exports.messages',
    ]
    writeFileSync(`dist/locales/${tag}.cjs`, `${commonJs.join('\n')}\n`)
  }
}

export const localeEntries = (root: string): Record<string, string> =>
  Object.fromEntries(
    localeTags(root).map((tag) => [`locales/${tag}`, join(root, `packages/core/src/text/locales/${tag}.ts`)]),
  )

/** Builds each source into `dist/<stem>`, as ESM and CommonJS with types and source maps, and then runs `finish`. */
export function libraryConfig(entry: Record<string, string>, finish: () => Promise<void>): Options {
  // tsup's own cleaning runs in its types worker too, and would race with `finish`.
  rmSync('dist', {recursive: true, force: true})
  return {
    entry,
    format: ['esm', 'cjs'],
    noExternal: [inlinedLibrary],
    esbuildPlugins: [guardEnv, dropSockets, leaveToSvelte],
    esbuildOptions: (options) => Object.assign(options, supportedSyntax),
    // `npm test` checks the types once; here each package would check those beneath it again.
    dts: {compilerOptions: {noCheck: true}},
    sourcemap: true,
    // Without it each CommonJS entry would have a copy of its own of what they share.
    splitting: true,
    silent: true,
    async onSuccess() {
      for (const [stem, source] of Object.entries(entry)) {
        if (clientSources.test(source.replaceAll('\\', '/'))) markAsClient(stem)
      }
      makeMapsPortable()
      await finish()
    },
  }
}
