import {rmSync} from 'node:fs'
import {resolve} from 'node:path'
import {libraryConfig, localeEntries} from './packages/build.ts'
import {writeInlinedLicences} from './packages/inline-stately.ts'
import {codeSubpaths, readManifest} from './packages/manifests.ts'
import {buildForScriptTags} from './packages/script-tags.ts'
import {writeSvelteSources} from './packages/svelte-sources.ts'

// This builds `detent`, which has every package as a subpath, so that the repository's git URL can be installed.
const root = resolve('.')
const entries = codeSubpaths(readManifest(root)).map((path) => {
  const [, name, stem = 'index'] = path.split('/')
  return [path.slice(2), resolve(`packages/${name}/src/${stem}.ts`)]
})

export default libraryConfig({...Object.fromEntries(entries), ...localeEntries(root)}, async () => {
  writeInlinedLicences(root)
  await writeSvelteSources(root, './dom.js')
  for (const file of ['dist/svelte.cjs', 'dist/svelte.cjs.map']) rmSync(file, {force: true})
  await buildForScriptTags(root)
})
