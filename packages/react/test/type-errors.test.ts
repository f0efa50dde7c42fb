// `@ts-expect-error` takes any error, so these read the compiler's words.
import {join} from 'node:path'
import ts from 'typescript'
import {expect, test} from 'vitest'
import {compilerOptions} from '../../../scripts/docs/workspace.ts'

const mayBeUndefined = /property 'items' are incompatible\.\s+Type '.*undefined' is not assignable/
const cases = [
  ['useCombobox({items: maybe})', mayBeUndefined],
  ['useCombobox({items: maybe, multiple: true, onSelectedItemsChange: (change) => change.type})', mayBeUndefined],
  ['useCombobox<string>({items: maybe})', mayBeUndefined],
  ['useCombobox<string>({items: maybe, multiple: true})', mayBeUndefined],
  ['useCombobox({items: maybe, create: creatable((text) => text)})', mayBeUndefined],
  ['useCombobox(props)', mayBeUndefined],
  ['useCombobox({...props, filter: matchText()})', mayBeUndefined],
  ['native.useSelect({items: maybe})', mayBeUndefined],
  ['preact.useListbox({items: maybe})', mayBeUndefined],
  ['useCombobox({items: maybe ?? null})', /Type 'null' is not assignable/],
  ['useCombobox({loop: true})', /Property 'items' is missing/],
  ['useCombobox({items: [1], lopo: true})', /'lopo' does not exist/],
  ['useCombobox({items: [1], maxSelected: 2})', /Property 'multiple' is missing/],
  ['useCombobox({source, maxSelected: 2})', /Property 'multiple' is missing/],
  ['useCombobox({source, loop: 1})', /'number' is not assignable to type 'boolean/],
  ['useCombobox<string>({items: [], multiple: true, loop: 1})', /'number' is not assignable to type 'boolean/],
]

const file = join(import.meta.dirname, 'calls.ts').replaceAll('\\', '/')
const text = `${cases.map(([call]) => call).join('\n')}
import {creatable, matchText, remote, useCombobox} from '@detent/react'
import * as native from '@detent/react/native'
import * as preact from '@detent/preact'
declare const maybe: string[] | undefined
declare const props: {items?: string[]; label: string}
declare const source: ReturnType<typeof remote<string>>`

const host = ts.createCompilerHost(compilerOptions)
host.readFile = (name) => (name === file ? text : ts.sys.readFile(name))
const program = ts.createProgram([file], {...compilerOptions, types: []}, host)
const source = program.getSourceFile(file)
const errors = program.getSemanticDiagnostics(source)

test.each(cases.map((each, line) => [...each, line]))('the error of %s names its cause', (_, cause, line) => {
  const message = errors
    .filter(({start}) => source.getLineAndCharacterOfPosition(start).line === line)
    .map(({messageText}) => ts.flattenDiagnosticMessageText(messageText, '\n'))
    .join('\n')
  expect(message).toMatch(cause)
  expect(message).not.toMatch(/'source' is missing|'true' is not assignable/)
})
