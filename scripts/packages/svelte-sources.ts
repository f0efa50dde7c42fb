// Svelte compiles components and runes in the user's app, once for the server and once for the browser. So the two
// files that have them are shipped beside the bundle, and are left uncompiled.
import {readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {build, type Plugin} from 'esbuild'
import {supportedSyntax} from './browsers.ts'

export const leaveToSvelte: Plugin = {
  name: 'leave-to-svelte',
  setup: ({onResolve}) => onResolve({filter: /\.svelte(\.js)?$/}, ({path}) => ({path, external: true})),
}

/** `dom` is what `@detent/dom` is called from inside `dist`. */
export async function writeSvelteSources(root: string, dom: string): Promise<void> {
  const source = join(root, 'packages/svelte/src')
  const {outputFiles} = await build({
    entryPoints: [join(source, 'signals.svelte.ts')],
    bundle: true,
    format: 'esm',
    external: ['svelte', '@detent/dom'],
    write: false,
    ...supportedSyntax,
  })
  const files = {
    'signals.svelte.js': outputFiles[0]?.text ?? '',
    'hidden-select.svelte': readFileSync(join(source, 'hidden-select.svelte'), 'utf8'),
  }
  for (const [name, text] of Object.entries(files))
    writeFileSync(join('dist', name), text.replaceAll('@detent/dom', dom))
}
