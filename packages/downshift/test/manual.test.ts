// @vitest-environment node
import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8')
const namesIn = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, name]) => name).sort()

test('each difference has a test and a row in the manual, and the walks allow no other', () => {
  const tests = ['pickers', 'tags', 'component'].map((part) => read(`differences-${part}.test.tsx`)).join('\n')
  const tested = namesIn(tests, /^(?:difference|test)\(\s*'([a-z-]+)/gm)
  const ofWalks = namesIn(read('walks/rules.ts'), /name: '([a-z-]+)'/g)
  expect(ofWalks.length).toBeGreaterThan(0)
  expect(tested).toEqual(expect.arrayContaining(ofWalks))
  expect(namesIn(read('../../../docs/from-downshift.md'), /^\| `([a-z]+(?:-[a-z]+)+)` \|/gm)).toEqual(tested)
})
