// Each sample is a module of its own, which may use the names in `givens.d.ts` without declaring them. A first line
// such as `// fruit-picker.tsx` lets the page's other samples import it, and one such as `// apps/recipes/src/a.tsx`
// says that it is a copy of that file. A Vue or Svelte sample must be such a copy, since the sources' own check is what
// compiles those. A fence marked `ts signature` is a declaration, not a sample.
import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import {compilerOptions, root, workspaces} from './workspace.ts'

export interface Sample {
  page: string
  /** The line of the page that the code starts on. */
  line: number
  extension: string
  code: string
}

const fence = /^( *)```(\w+)(.*)\n([\s\S]*?)^\1```$/gm
const moduleScript = /(?<=<script type="module">)[\s\S]*?(?=<\/script>)/g
const extensions: Record<string, string> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  js: 'js',
  javascript: 'js',
  jsx: 'jsx',
  vue: 'vue',
  svelte: 'svelte',
}

/** JavaScript has no way to give a parameter a type, or to say that an element is there. */
const excusedInJavaScript = [2531, 2532, 7005, 7006, 7031, 7034, 7053, 18047, 18048]

const linesIn = (text: string): number => text.split('\n').length - 1
const fileNameOf = ({code}: Sample): string | undefined =>
  code.match(/^(?:\/\/|<!--) ([\w./-]+\.(?:[jt]sx?|vue|svelte))(?: -->)?\n/)?.[1]
const isComponent = ({extension}: Sample): boolean => /vue|svelte/.test(extension)

export function samplesIn(page: string, markdown: string): Sample[] {
  return [...markdown.matchAll(fence)].flatMap(({2: language = '', 3: note, 4: code = '', index}) => {
    const line = linesIn(markdown.slice(0, index)) + 2
    const extension = extensions[language]
    if (extension) return note?.trim() === 'signature' ? [] : [{page, line, extension, code}]
    const scripts = language === 'html' ? [...code.matchAll(moduleScript)] : []
    return scripts.map((script) => ({
      page,
      line: line + linesIn(code.slice(0, script.index)),
      extension: 'js',
      code: script[0],
    }))
  })
}

function staleCopy(sample: Sample): string[] {
  const original = fileNameOf(sample)
  if (!original || !/^(apps|packages)\//.test(original))
    return isComponent(sample)
      ? [`${sample.page}:${sample.line}: This sample does not name the file that it is a copy of.`]
      : []
  const path = join(root, original)
  const isSame = existsSync(path) && sample.code.replace(/.*\n/, '') === readFileSync(path, 'utf8')
  return isSame ? [] : [`${sample.page}:${sample.line}: This sample is no longer the same as ${original}.`]
}

function sourceOf({page, code}: Sample): string {
  const isPreact = /from '[^']*preact[^']*'/.test(code) || page.includes('preact')
  return (isPreact ? '/** @jsxImportSource preact */ ' : '') + code
}

/** The other names under which a user may have installed the packages. */
const asWorkspaceName = (name: string): string =>
  name
    .replace(/^downshift\b/, '@detent/downshift')
    .replace(/^detent\//, '@detent/')
    .replace(/^@detent\/(react|preact|vue|svelte|vanilla)\/locales\//, '@detent/core/locales/')

function hostFor(files: Map<string, Sample>, options: ts.CompilerOptions): ts.CompilerHost {
  const host = ts.createCompilerHost(options)
  const {fileExists, readFile, directoryExists} = ts.sys
  const cache = ts.createModuleResolutionCache(root, (name) => name, options)
  host.fileExists = (path) => files.has(path) || fileExists(path)
  host.directoryExists = (path) => path.includes('.md') || directoryExists(path)
  host.readFile = (path) => {
    const sample = files.get(path)
    return sample ? sourceOf(sample) : readFile(path)
  }
  // A sample may import whatever any package or app depends on.
  host.resolveModuleNameLiterals = (literals, importer) =>
    literals.map(({text}) => {
      const resolveFrom = (file: string) =>
        ts.resolveModuleName(files.has(importer) ? asWorkspaceName(text) : text, file, options, host, cache)
      const elsewhere = files.has(importer) && !text.startsWith('.') ? workspaces : []
      const places = [importer, ...elsewhere.map((folder) => join(root, folder, 'index.ts'))]
      return resolveFrom(places.find((file) => resolveFrom(file).resolvedModule) ?? importer)
    })
  return host
}

/** Compiles the samples against the sources, and gives each problem with its page and line. */
export function problemsIn(samples: Sample[]): string[] {
  const pathOf = (sample: Sample): string =>
    join(root, sample.page, fileNameOf(sample)?.split('/').at(-1) ?? `${sample.line}.${sample.extension}`)
  const files = new Map(samples.filter((sample) => !isComponent(sample)).map((sample) => [pathOf(sample), sample]))
  const options = {...compilerOptions, allowJs: true, checkJs: true, moduleDetection: ts.ModuleDetectionKind.Force}
  const givens = join(root, 'scripts/docs/givens.d.ts')
  const program = ts.createProgram([givens, ...files.keys()], options, hostFor(files, options))

  const errors = [...files].flatMap(([path, {page, line, extension}]) => {
    const file = program.getSourceFile(path)
    if (!file) return [`${page}:${line}: This sample could not be read.`]
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter(({code}) => !(extension.startsWith('js') && excusedInJavaScript.includes(code)))
      .map(({start = 0, messageText}) => {
        const within = file.getLineAndCharacterOfPosition(start).line
        return `${page}:${line + within}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
      })
  })
  return [...errors, ...samples.flatMap(staleCopy)]
}
