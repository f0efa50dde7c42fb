import {readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join, relative} from 'node:path'
import type {CompatStatement, SimpleSupportStatement} from '@mdn/browser-compat-data/types'
import {transformSync} from 'esbuild'
import {compilerOptions} from '../docs/workspace.ts'
import {browsers, supportedSyntax} from './browsers.ts'
import {packageFolders} from './manifests.ts'
import {root} from './run.ts'
import {type Use, usesInScripts, usesInStylesheet} from './web-features.ts'

const compatibility: unknown = createRequire(import.meta.url)('@mdn/browser-compat-data')

/** The features that some supported browser lacks, each with how the source does without it. */
const optional: Record<string, string> = {
  'api.Element.checkVisibility': 'It is called if it is there.',
  'api.Element.computedStyleMap': 'It is called if it is there, and `getComputedStyle` otherwise.',
  'api.StylePropertyMapReadOnly.get': 'Only `computedStyleMap` gives one.',
  'api.HTMLElement.hidePopover': 'It is called only where `showPopover` is there.',
  'api.HTMLElement.popover': 'It is read only to tell whether the popup is in the top layer.',
  'api.HTMLElement.showPopover': 'It is called if it is there, and the popup is `position: fixed` either way.',
  'css.properties.forced-color-adjust': 'Safari has no forced colours.',
  'css.properties.user-select': 'The build adds the prefix that Safari needs.',
}

function statementOf(name: string): CompatStatement | undefined {
  return Object(name.split('.').reduce((data, key) => Object(data)[key], compatibility)).__compat
}

function lacking({support}: CompatStatement): string[] {
  const hasIt = (version: string, {version_added, flags, prefix, alternative_name}: SimpleSupportStatement): boolean =>
    !!version_added &&
    !(flags || prefix || alternative_name) &&
    version_added.replace('≤', '').localeCompare(version, 'en', {numeric: true}) <= 0
  return browsers
    .filter(({key, version}) => ![support[key] ?? []].flat().some((statement) => hasIt(version, statement)))
    .map(({name, version}) => `${name} ${version}`)
}

function* faultsInUses(uses: Use[]): Generator<string> {
  if (!uses.some(({names}) => names.some(statementOf))) yield 'No feature was found, so nothing has been checked.'
  for (const {file, names} of uses) {
    const name = names.find(statementOf) ?? ''
    const statement = statementOf(name)
    const without = statement && !(name in optional) ? lacking(statement) : []
    if (!without.length) continue
    const remedy = 'If the code does without it there, list it as `optional` in check-support.ts.'
    yield `${relative(root, file)} uses ${name}, which is not in ${without.join(', ')}. ${remedy}`
  }
}

const filesIn = (folder: string, ending: string): string[] =>
  readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name))

/** Code that keeps to the target has nothing left for esbuild to rewrite. */
function keepsToTarget(file: string): boolean {
  const code = readFileSync(file, 'utf8')
  return transformSync(code, {...supportedSyntax, logOverride: {}}).code === transformSync(code).code
}

/** Holds the sources' features against MDN's data, the builds' syntax against the target, and the manual against both. */
export function* faultsInSupport(): Generator<string> {
  const sources = (ending: string): string[] => packageFolders(root).flatMap((at) => filesIn(join(at, 'src'), ending))
  yield* new Set(
    faultsInUses([
      ...usesInScripts(sources('.ts'), {...compilerOptions, lib: ['lib.esnext.full.d.ts'], types: []}),
      ...sources('.css').flatMap((file) => [...usesInStylesheet(file)]),
    ]),
  )
  for (const file of [root, ...packageFolders(root)].flatMap((folder) => filesIn(join(folder, 'dist'), 'js'))) {
    if (!keepsToTarget(file)) yield `${relative(root, file)} has syntax that a supported browser lacks.`
  }
  const manual = readFileSync(join(root, 'docs/browsers.md'), 'utf8')
  for (const {name, version} of browsers) {
    if (!manual.includes(`| ${name} | ${version} |`)) yield `docs/browsers.md does not list ${name} ${version}.`
  }
}
