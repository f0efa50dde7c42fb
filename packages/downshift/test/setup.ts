import {cleanup} from '@testing-library/react'
import {afterEach, beforeEach, vi} from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const {error, warn} = console

beforeEach(() => {
  vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']})
  console.error = vi.fn()
  console.warn = vi.fn()
})

afterEach(() => {
  cleanup()
  vi.runAllTimers()
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  Object.assign(console, {error, warn})
  globalThis.document?.body.replaceChildren()
})
