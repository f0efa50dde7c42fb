import {join} from 'node:path'
import ts from 'typescript'
import {compilerOptions, root} from './workspace.ts'

interface Section {
  title: string
  introduction: string
  /** The file whose exports these are. */
  entry: string
  /** By default, every export that no earlier section has. */
  names?: string[]
}

const sections: Section[] = [
  {
    title: 'Hooks',
    introduction:
      'From `@detent/react` and `@detent/preact`. In [Vue](start-vue.md) and [Svelte](start-svelte.md), an argument may also be a getter, and the result is one reactive object.',
    entry: 'packages/react/src/index.ts',
    names: ['useSelect', 'useCombobox', 'useListbox', 'useTagGroup', 'useRow', 'HiddenSelect'],
  },
  {
    title: 'Options',
    introduction: 'What the hooks and the binders take.',
    entry: 'packages/core/src/index.ts',
    names: [
      'WidgetOptions',
      'ItemReaders',
      'BehaviourOptions',
      'ItemsOptions',
      'SingleSelectionOptions',
      'MultipleSelectionOptions',
      'TagGroupOptions',
      'PickerStateOptions',
      'SelectedItemOptions',
      'SelectedItemsOptions',
      'TagGroupStateOptions',
      'WholeStateOptions',
      'StateChangeProposal',
      'ChangeProposal',
      'StateOptions',
    ],
  },
  {
    title: 'State and actions',
    introduction: 'A hook returns them. A binder’s handle has the actions, and `getState()`.',
    entry: 'packages/core/src/index.ts',
    names: ['SingleState', 'MultipleState', 'TagGroupState', 'PickerActions', 'TagGroupActions'],
  },
  {
    title: 'Rows and getters',
    introduction: 'The rest of what a hook returns.',
    entry: 'packages/dom/src/index.ts',
    names: ['PickerFacts', 'PickerGetters', 'TagGetters', 'RowView'],
  },
  {title: 'Features and their types', introduction: 'From every adapter.', entry: 'packages/dom/src/features.ts'},
  {
    title: 'More of a feature’s contract',
    introduction: 'From `@detent/core`. See [Writing a feature](writing-a-feature.md).',
    entry: 'packages/core/src/index.ts',
    names: [
      'RunningFeature',
      'AddedStates',
      'ListInputs',
      'RowRules',
      'Answer',
      'FeatureStep',
      'FeatureChecks',
      'Effect',
      'InfersItem',
    ],
  },
  {title: 'Plain HTML', introduction: 'From `@detent/vanilla`.', entry: 'packages/vanilla/src/index.ts'},
  {title: 'The element', introduction: 'From `@detent/vanilla/element`.', entry: 'packages/vanilla/src/element.ts'},
  {title: 'Inspection', introduction: 'From `@detent/inspect`.', entry: 'packages/inspect/src/index.ts'},
  {title: 'Testing', introduction: 'From `@detent/testing`.', entry: 'packages/testing/src/index.ts'},
  {
    title: 'The core alone',
    introduction: 'From `@detent/core`, which needs no DOM.',
    entry: 'packages/core/src/index.ts',
    names: [
      'selectMachine',
      'comboboxMachine',
      'listboxMachine',
      'tagGroupMachine',
      'describe',
      'Store',
      'counted',
      'selectLike',
      'SelectLikeOptions',
    ],
  },
]

const printer = ts.createPrinter({removeComments: true})
const printed = (node: ts.Node): string => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
const oneLine = (text: string): string => text.replace(/\s+/g, ' ').replace(/\{ /g, '{').replace(/;? \}/g, '}').trim()
const fenced = (code: string): string => `\`\`\`ts signature\n${code}\n\`\`\``
const cell = (text: string): string => oneLine(text).replaceAll('|', '\\|')
const listOf = (nodes: readonly ts.Node[] = []): string => nodes.map((node) => oneLine(printed(node))).join(', ')

function commentOf(node: ts.Node): string {
  const comments = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc)
  return comments.map(({comment}) => ts.getTextOfJSDocComment(comment) ?? '').join('\n\n')
}

function signatureOf({name, typeParameters, parameters, type}: ts.FunctionDeclaration): string {
  const inputs = parameters.map((parameter) => {
    // A parameter that is taken apart has no name of its own.
    const called = ts.isIdentifier(parameter.name) ? parameter.name.text : 'options'
    const optional = parameter.questionToken || parameter.initializer ? '?' : ''
    return `${called}${optional}: ${listOf(parameter.type && [parameter.type])}`
  })
  const generic = typeParameters ? `<${listOf(typeParameters)}>` : ''
  return `function ${name?.text}${generic}(${inputs.join(', ')}): ${listOf(type && [type])}`
}

/** An interface that its file keeps to itself has no entry, so its members are listed with those that extend it. */
function unexportedInterface({expression}: ts.ExpressionWithTypeArguments): ts.InterfaceDeclaration | undefined {
  return expression
    .getSourceFile()
    .statements.filter(ts.isInterfaceDeclaration)
    .find(({name, modifiers}) => name.text === expression.getText() && !modifiers)
}

function tableOf(declaration: ts.InterfaceDeclaration): string[] {
  const bases = declaration.heritageClauses?.flatMap(({types}) => types) ?? []
  const named = bases.flatMap((base) => (unexportedInterface(base) ? [] : `\`${listOf([base])}\``))
  const members = [...bases.flatMap((base) => unexportedInterface(base)?.members ?? []), ...declaration.members]
  const rows = members.map(
    (member) => `| \`${cell(printed(member)).replace(/;$/, '')}\` | ${cell(commentOf(member))} |`,
  )
  return [
    named.length ? `It has the members of ${named.join(' and ')}.` : '',
    rows.length ? ['| Member | Meaning |', '|---|---|', ...rows].join('\n') : '',
  ]
}

function bodyOf(declaration: ts.Declaration): string[] {
  if (ts.isInterfaceDeclaration(declaration)) return tableOf(declaration)
  if (ts.isFunctionDeclaration(declaration)) return [fenced(signatureOf(declaration))]
  if (!ts.isVariableDeclaration(declaration)) return [fenced(declaration.getText().replace(/^export /, ''))]
  return declaration.type ? [fenced(`const ${declaration.name.getText()}: ${listOf([declaration.type])}`)] : []
}

/** The reference, from the declarations and their TSDoc. */
export function apiPage(): string {
  const program = ts.createProgram(
    sections.map(({entry}) => join(root, entry)),
    {...compilerOptions, types: [], noLib: true},
  )
  const checker = program.getTypeChecker()
  const listed = new Set<string>()

  function exportsOf(entry: string): Map<string, ts.Declaration[]> {
    const file = program.getSourceFile(join(root, entry))
    const module = file && checker.getSymbolAtLocation(file)
    if (!module) throw new Error(`The API reference cannot read ${entry}.`)
    const original = (symbol: ts.Symbol): ts.Symbol =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
    return new Map(
      checker.getExportsOfModule(module).map((symbol) => [symbol.name, original(symbol).declarations ?? []]),
    )
  }

  const blocks = sections.flatMap(({title, introduction, entry, names}) => {
    const exported = exportsOf(entry)
    const isType = (name: string): number => Number(/^[A-Z]/.test(name))
    const unlisted = [...exported.keys()].filter((name) => !listed.has(name)).sort()
    const entries = (names ?? unlisted.sort((a, b) => isType(a) - isType(b))).flatMap((name) => {
      const declarations = exported.get(name)
      if (!declarations) throw new Error(`The API reference lists \`${name}\`, which ${entry} does not export.`)
      listed.add(name)
      return [`### ${name}`, ...declarations.flatMap((declaration) => [commentOf(declaration), ...bodyOf(declaration)])]
    })
    return [`## ${title}`, introduction, ...entries]
  })
  const head = ['# API reference', 'This page is made from the TSDoc in the sources by `npm run docs`.']
  return `${[...head, ...blocks].filter(Boolean).join('\n\n')}\n`
}
