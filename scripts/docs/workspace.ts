import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {fileURLToPath} from 'node:url'
import ts from 'typescript'

export const root: string = fileURLToPath(new URL('../../', import.meta.url))

/** The folder of each package and app, from the root. */
export const workspaces: string[] = ['packages', 'apps'].flatMap((parent) =>
  readdirSync(join(root, parent)).map((name) => `${parent}/${name}`),
)

const {config} = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)

/** The settings that the sources are checked with, which point `@detent/*` at them. */
export const compilerOptions: ts.CompilerOptions = ts.parseJsonConfigFileContent(config, ts.sys, root).options
