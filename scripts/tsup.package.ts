import {resolve} from 'node:path'
import {forwardLocales, libraryConfig, localeEntries} from './packages/build.ts'
import {writeInlinedLicences} from './packages/inline-stately.ts'
import {canBeRequired, codeSubpaths, readManifest, stemOf} from './packages/manifests.ts'
import {buildForScriptTags} from './packages/script-tags.ts'
import {writeSvelteSources} from './packages/svelte-sources.ts'

// This builds the package in the current folder.
const root = resolve('../..')
const manifest = readManifest('.')
const isCore = manifest.name === '@detent/core'
const entries = codeSubpaths(manifest).map((path) => [stemOf(path), resolve(`src/${stemOf(path)}.ts`)])

const config = libraryConfig({...Object.fromEntries(entries), ...(isCore && localeEntries(root))}, async () => {
  if (!isCore && './locales/*' in manifest.exports) forwardLocales(root)
  if (manifest.name === '@detent/inspect') writeInlinedLicences(root)
  if (manifest.name === '@detent/svelte') await writeSvelteSources(root, '@detent/dom')
  if ('./style.css' in manifest.exports) await buildForScriptTags(root)
})

export default canBeRequired(manifest, '.') ? config : {...config, format: 'esm'}
