import {afterEach, beforeEach, expect, vi} from 'vitest'
import {restPointer} from '#person'
import {unmountAll} from './mount'

beforeEach(() => {
  vi.spyOn(console, 'error')
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

// A test that expects a warning takes it with `takeWarnings`; any other output is a failure.
afterEach(async () => {
  unmountAll()
  const logged = [...console.error.mock.calls, ...console.warn.mock.calls]
  vi.restoreAllMocks()
  document.body.replaceChildren()
  await restPointer()
  expect(logged).toEqual([])
})
