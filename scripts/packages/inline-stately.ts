// `@statelyai/inspect` is ESM only, which Jest cannot load by default, and it imports CommonJS packages, which a
// browser cannot. So the build copies in the part that `stately()` uses.
import {readFileSync, realpathSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Plugin} from 'esbuild'

export const inlinedLibrary = '@statelyai/inspect'
const itsInlinedDependencies = ['fast-safe-stringify', 'safe-stable-stringify']

/** Only the inspectors that talk over a socket use these. */
export const dropSockets: Plugin = {
  name: 'drop-sockets',
  setup({onResolve}) {
    onResolve({filter: /^(isomorphic-ws|partysocket|superjson|#uuid)$/}, () => ({external: true, sideEffects: false}))
  },
}

export function writeInlinedLicences(root: string): void {
  const library = realpathSync(join(root, 'node_modules', inlinedLibrary))
  const notices = [inlinedLibrary, ...itsInlinedDependencies].map((name) => {
    // npm and pnpm both put a package's dependencies beside it.
    const licence = readFileSync(join(library, '../..', name, 'LICENSE'), 'utf8')
    return `${name}\n\n${licence.trim()}\n`
  })
  writeFileSync('dist/THIRD-PARTY-LICENSES.txt', notices.join('\n---\n\n'))
}
