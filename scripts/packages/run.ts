import {execFile} from 'node:child_process'
import {mkdirSync, readdirSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import {promisify} from 'node:util'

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
