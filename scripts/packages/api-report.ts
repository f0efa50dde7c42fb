import {readFileSync} from 'node:fs'
import {basename, dirname, join} from 'node:path'
import ts from 'typescript'
import {codeSubpaths, readManifest, stemOf} from './manifests.ts'

const printer = ts.createPrinter({removeComments: true})

function parse(file: string): ts.SourceFile {
  return ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)
}

function specifierOf(statement: ts.Statement): string | undefined {
  const specifier =
    (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) && statement.moduleSpecifier
  return specifier && ts.isStringLiteral(specifier) ? specifier.text : undefined
}

function exportsOf({statements}: ts.SourceFile): string[] {
  return statements.filter(ts.isExportDeclaration).flatMap((statement) => {
    const {exportClause} = statement
    const specifier = specifierOf(statement)
    const origin = specifier && !specifier.startsWith('.') ? ` from ${specifier}` : ''
    if (!exportClause || !ts.isNamedExports(exportClause)) return [`*${origin}`]
    return exportClause.elements.map(({name}) => name.text + origin)
  })
}

/** The build keeps only the declarations that the exports can reach, in the entries and the chunks that they share. */
function declarationsFrom(entries: string[]): string[] {
  const files = new Set(entries)
  const declarations: string[] = []
  for (const file of files) {
    const source = parse(file)
    for (const statement of source.statements) {
      const specifier = specifierOf(statement)
      if (specifier?.startsWith('.')) files.add(join(dirname(file), specifier.replace(/\.js$/, '.d.ts')))
      if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) continue
      declarations.push(printer.printNode(ts.EmitHint.Unspecified, statement, source).replace(/^declare /, ''))
    }
  }
  return declarations.sort()
}

export const reportFileOf = (folder: string): string => join(folder, '../../api', `${basename(folder)}.txt`)

/** The public API of a built package: its subpaths, the names that each exports, and their declarations. */
export function apiReportOf(folder: string): string {
  const manifest = readManifest(folder)
  const typesOf = (subpath: string): string => join(folder, 'dist', `${stemOf(subpath)}.d.ts`)
  const code = codeSubpaths(manifest)
  const subpaths = Object.keys(manifest.exports).map((subpath) => {
    const names = code.includes(subpath) ? exportsOf(parse(typesOf(subpath))).sort() : []
    return [`# ${manifest.name}${subpath.slice(1)}`, ...names].join('\n')
  })
  const declarations = declarationsFrom(code.map(typesOf))
  return `${['Written by `npm run api`.', ...subpaths, '# Declarations', ...declarations].join('\n\n')}\n`
}
