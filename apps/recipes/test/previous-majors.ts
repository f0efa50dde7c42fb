import * as preact from 'preact'
import {version} from 'react'
import {expect, test} from 'vitest'

test('this project runs on React 18 and Preact 10', () => {
  expect(version).toMatch(/^18\./)
  // Only Preact 10 gives a component's `ref` to its instance.
  const ref = preact.createRef()
  expect(preact.h(() => null, {ref}).ref).toBe(ref)
})
