// Finds the platform features that a source uses, under the names that MDN's compatibility data gives them.
import {readFileSync} from 'node:fs'
import {transformSync} from 'esbuild'
import ts from 'typescript'

export interface Use {
  file: string
  /** The names that the feature may have, such as `api.HTMLElement.showPopover`. The first that MDN knows counts. */
  names: string[]
}

const homes = ['api', 'javascript.builtins', 'javascript.builtins.Intl']

/** A member may be declared on a mixin, while MDN lists it on each interface that has it. */
function lineageOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap((each) => lineageOf(each, checker))
  const symbol = checker.getApparentType(type).getSymbol()
  const declared = symbol && checker.getDeclaredTypeOfSymbol(symbol)
  const bases = declared?.isClassOrInterface() ? checker.getBaseTypes(declared) : []
  return [...(symbol ? [symbol.name] : []), ...bases.flatMap((base) => lineageOf(base, checker))]
}

function namesOf(node: ts.Identifier, program: ts.Program): string[] {
  const checker = program.getTypeChecker()
  const {parent, text} = node
  const isTaken = ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node
  const isRead = ts.isPropertyAccessExpression(parent) && parent.name === node
  const owner = isTaken ? parent.parent : isRead ? parent.expression : undefined
  const ownerType = owner && checker.getTypeAtLocation(owner).getNonNullableType()
  const declarations = (ownerType?.getProperty(text) ?? checker.getSymbolAtLocation(node))?.declarations ?? []
  const builtIn = declarations.find((each) => program.isSourceFileDefaultLibrary(each.getSourceFile()))
  if (!builtIn) return []
  const declarer = ts.isInterfaceDeclaration(builtIn.parent) ? builtIn.parent.name.text : 'Window'
  if (declarer.startsWith('CSSStyle') && !ts.isMethodSignature(builtIn)) {
    return [`css.properties.${text.replace(/[A-Z]/g, '-$&').toLowerCase()}`]
  }
  const owners = [...(ownerType ? [owner.getText(), ...lineageOf(ownerType, checker)] : []), declarer]
  const members = owners
    .map((name) => name.replace(/^Readonly|Constructor$/, '').replace(/^(Ui|I)nt\d+Array$/, 'TypedArray'))
    .flatMap((name) => [`${name}.${text}`, `${name}.${text}_static`])
  const isGlobal = !ts.isInterfaceDeclaration(builtIn.parent) && !ts.isTypeLiteralNode(builtIn.parent)
  return [...members, ...(isGlobal ? [text] : [])].flatMap((name) => homes.map((home) => `${home}.${name}`))
}

/** The built-in values and members that these files name. Types are passed over, since they never run. */
export function* usesInScripts(files: string[], options: ts.CompilerOptions): Generator<Use> {
  const program = ts.createProgram(files, options)
  // Making the checker is what gives each node its parent.
  program.getTypeChecker()
  function* usesIn(node: ts.Node, file: string): Generator<Use> {
    if (ts.isPartOfTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) return
    if (ts.isIdentifier(node)) yield {file, names: namesOf(node, program)}
    for (const child of node.getChildren()) if (!ts.isJSDoc(child)) yield* usesIn(child, file)
  }
  for (const source of program.getSourceFiles()) {
    if (program.getRootFileNames().includes(source.fileName)) yield* usesIn(source, source.fileName)
  }
}

const patternsInCss: [pattern: RegExp, homes: string[]][] = [
  [/^ *([a-z][a-z-]*): /gm, ['css.properties']],
  [/:([a-z][a-z-]*)/g, ['css.selectors']],
  [/(?<![:\w-])([a-z][a-z-]*)\(/g, ['css.types', 'css.types.color']],
  [/@([a-z-]+)/g, ['css.at-rules']],
  [/\(([a-z-]+): /g, ['css.at-rules.media']],
]

/** The properties, selectors, functions and at-rules of a stylesheet, outside `@supports`. */
export function* usesInStylesheet(file: string): Generator<Use> {
  const {code} = transformSync(readFileSync(file, 'utf8'), {loader: 'css'})
  const unguarded = code.replace(/^( *)@supports [\s\S]*?^\1}/gm, '')
  for (const [pattern, cssHomes] of patternsInCss) {
    for (const [, name] of unguarded.matchAll(pattern)) yield {file, names: cssHomes.map((home) => `${home}.${name}`)}
  }
}
