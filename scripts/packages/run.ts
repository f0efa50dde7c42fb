import {execFile} from 'node:child_process'
import {existsSync, mkdirSync, readdirSync, realpathSync, symlinkSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'
import {readManifest} from './manifests.ts'

export const root: string = fileURLToPath(new URL('../..', import.meta.url))

/** Runs a command quietly. If it fails, the error holds all that it wrote. */
export async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, {cwd, maxBuffer: 2 ** 26})).stdout
  } catch (error) {
    const {stdout, stderr, message} = Object(error)
    throw new Error(`\`${[command, ...args].join(' ')}\` failed in ${cwd}:\n${stdout}${stderr || message}`)
  }
}

/** Packs the built packages as they would be published, and returns each tarball by its package's name. */
export async function pack(folder: string): Promise<Map<string, string>> {
  mkdirSync(folder, {recursive: true})
  await run(root, 'npm', 'run', 'pnpm', '--', '--filter', './packages/*', 'pack', '--pack-destination', folder)
  return new Map(readdirSync(folder).map((file) => [`@detent/${file.split('-')[1]}`, join(folder, file)]))
}

/** Lays tarballs out in an app's `node_modules`, with no network. What they depend on is linked from this checkout. */
export async function unpack(app: string, tarballs: Map<string, string>): Promise<void> {
  const folderOf = (name: string): string => join(app, 'node_modules', name)
  for (const [name, tarball] of tarballs) {
    mkdirSync(folderOf(name), {recursive: true})
    await run(folderOf(name), 'tar', '-xzf', tarball, '--strip-components=1')
  }
  // The root package depends on all that the others do.
  const {dependencies, peerDependencies} = readManifest(root)
  const link = (name: string, from: string): void => {
    if (existsSync(folderOf(name))) return
    const installed = realpathSync(join(from, name))
    mkdirSync(dirname(folderOf(name)), {recursive: true})
    symlinkSync(installed, folderOf(name), 'junction')
    // pnpm puts a package's dependencies beside it. Here they are hoisted, as npm would.
    for (const inner in readManifest(installed).dependencies) link(inner, installed.slice(0, -name.length))
  }
  for (const name in {...dependencies, ...peerDependencies}) link(name, join(root, 'node_modules'))
}
