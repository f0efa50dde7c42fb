import {createElement} from 'preact'
import {expect, test} from 'vitest'
import {preactWidget} from '../support/adapter-preact'
import {reactWidget} from '../support/adapter-react'

test('the adapters under test run on React 18 and Preact 10', () => {
  // React 19 renamed this symbol, and each copy of Preact counts its own elements.
  expect(reactWidget({}).$$typeof).toBe(Symbol.for('react.element'))
  expect(preactWidget({}).__v + 1).toBe(createElement('p').__v)
})
