import {createRequire} from 'node:module'
import {act} from '@testing-library/react'
import {build} from 'esbuild'
import {version} from 'react'
import {hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import {describe, expect, inject, test, vi} from 'vitest'
import {detent, downshift, errors, everyWidget, Legacy, packages} from './widgets'

const carriers = ['default', 'useSelect', 'useCombobox', 'useMultipleSelection', 'useTagGroup']
const changeTypes = (library) => carriers.map((name) => ({...library[name].stateChangeTypes}))

test('the suite runs on the React that its project names', () => {
  expect(version.split('.')[0]).toBe(inject('react'))
})

test('the package exports what Downshift exports', () => {
  const names = [...carriers, 'resetIdCounter'].sort()
  expect(Object.keys(detent).sort()).toEqual(names)
  expect(Object.keys(downshift)).toEqual(expect.arrayContaining(names))
})

test('the change types have Downshift’s names and values', () => {
  expect(changeTypes(detent)).toEqual(changeTypes(downshift))
})

async function productionBuildOf(name: string) {
  const {outputFiles} = await build({
    stdin: {contents: `export * from '${name}'; export {default} from '${name}'`, resolveDir: import.meta.dirname},
    bundle: true,
    write: false,
    minifySyntax: true,
    format: 'cjs',
    external: ['react'],
    define: {'process.env.NODE_ENV': '"production"'},
  })
  const module = {exports: {}}
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(import.meta.url))
  return {code: outputFiles[0].text, library: module.exports}
}

test('in production the change types have Downshift’s numbers, and the development messages are gone', async () => {
  const [theirs, ours] = [await productionBuildOf('downshift'), await productionBuildOf('../src/index')]
  expect(theirs.library.useSelect.stateChangeTypes.ToggleButtonClick).toBe(0)
  expect(changeTypes(ours.library)).toEqual(changeTypes(theirs.library))
  expect(ours.code.match(/console\.error\(.{0,60}/g)).toBeNull()
  expect(ours.code).not.toContain('circularNavigation')
})

test('server markup hydrates without a word', () => {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(everyWidget(detent))
  // React 18 objects to layout effects on the server, and they are chosen on import, where there was a window.
  vi.mocked(console.error).mockClear()
  const onRecoverableError = vi.fn()
  let root
  act(() => {
    root = hydrateRoot(container, everyWidget(detent), {onRecoverableError})
  })
  expect(errors()).toEqual([])
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(container.querySelectorAll('input')[0].value).toBe('Cherry')
  act(() => root.unmount())
})

describe.each(packages)('$name resetIdCounter', ({library}) => {
  test('only warns where React has useId', () => {
    const idOf = () => Number(renderToString(<Legacy library={library} />).match(/downshift-(\d+)-input/)[1])
    const first = idOf()
    library.resetIdCounter()
    expect(console.warn).toHaveBeenCalledOnce()
    expect(idOf()).toBe(first + 1)
  })
})
