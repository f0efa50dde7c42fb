import {afterEach, beforeEach, vi} from 'vitest'

/** Fake timers, and a clock that takes 2 ms for each look at it, so that work is sliced alike on every machine. */
export function installSteadyClock() {
  beforeEach(() => {
    vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']})
    let now = 0
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 2))
  })
  afterEach(() => {
    vi.useRealTimers()
    vi.restoreAllMocks()
  })
}

/** The most calls that one task makes, from the key to the end of the search. */
export function mostCallsInATask(spy, pressKey) {
  let most = 0
  for (let task = pressKey; task; task = vi.getTimerCount() && vi.advanceTimersToNextTimer) {
    spy.mockClear()
    task()
    most = Math.max(most, spy.mock.calls.length)
  }
  return most
}
