// @vitest-environment node
import {readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import ts from 'typescript'
import {beforeAll, expect, test} from 'vitest'

const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/')
const {options} = ts.parseJsonConfigFileContent({extends: '../tsconfig.json'}, ts.sys, pathOf('.'))
const source = readFileSync(pathOf('types/program.tsx'), 'utf8')

/** The files that exist only in memory: the same program once for each package. */
const written = {
  [pathOf('types/theirs.tsx')]: source,
  [pathOf('types/ours.tsx')]: source.replace("from 'downshift'", "from '@detent/downshift'"),
}
let program: ts.Program

beforeAll(() => {
  const host = ts.createCompilerHost(options)
  const {readFile} = host
  host.readFile = (name) => written[name] ?? readFile(name)
  program = ts.createProgram([...Object.keys(written), pathOf('types/preact-program.tsx')], options, host)
}, 120_000)

const fileOf = (name: string) => program.getSourceFile(pathOf(`types/${name}.tsx`))

test.each(['theirs', 'ours', 'preact-program'])('the program compiles: %s', (name) => {
  const diagnostics = [
    ...program.getSyntacticDiagnostics(fileOf(name)),
    ...program.getSemanticDiagnostics(fileOf(name)),
  ]
  const lineOf = ({file, start}) => file.getLineAndCharacterOfPosition(start).line + 1
  expect(
    diagnostics.map((each) => `${lineOf(each)}: ${ts.flattenDiagnosticMessageText(each.messageText, '\n')}`),
  ).toEqual([])
})

/** For each exported name, the number of type parameters and the members, with `?` on the optional ones. */
function exportsOf(name: string) {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(fileOf(name).statements[0].moduleSpecifier)
  const describe = (exported: ts.Symbol) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
    const type =
      symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
    const members = checker
      .getPropertiesOfType(type)
      .map(({name, flags}) => name + (flags & ts.SymbolFlags.Optional ? '?' : ''))
    const parameters = Math.max(...symbol.declarations.map((declaration) => declaration.typeParameters?.length ?? 0))
    return {parameters, members: members.filter((member) => member !== 'inspect?' && !member.startsWith('__@')).sort()}
  }
  return Object.fromEntries(checker.getExportsOfModule(module).map((symbol) => [symbol.name, describe(symbol)]))
}

test('every name that Downshift exports is here, with the same type parameters and members', () => {
  const theirs = exportsOf('theirs')
  expect(Object.keys(theirs).length).toBeGreaterThan(150)
  expect(exportsOf('ours')).toMatchObject(theirs)
})
