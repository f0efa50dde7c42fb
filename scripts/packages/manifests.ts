import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {basename, join} from 'node:path'

export interface Manifest {
  name: string
  exports: Record<string, unknown>
  dependencies?: Record<string, string>
  peerDependencies?: Record<string, string>
}

export const readManifest = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

export const packageFolders = (root: string): string[] =>
  readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))

/** The subpaths that are code with a source file of their own, such as `.` and `./native`. */
export const codeSubpaths = ({exports}: Manifest): string[] =>
  Object.keys(exports).filter((path) => !/\*|\.\w+$/.test(path))

/** Svelte 5 has no CommonJS, so its adapter has none. */
export const canBeRequired = ({exports}: Manifest, subpath: string): boolean => 'require' in Object(exports[subpath])

/** The name of a subpath's files, in `src` and in `dist`. */
export const stemOf = (subpath: string): string => (subpath === '.' ? 'index' : subpath.slice(2))

export const localeTags = (root: string): string[] =>
  readdirSync(join(root, 'packages/core/src/text/locales')).map((file) => basename(file, '.ts'))
