import {setTimeout as sleep} from 'node:timers/promises'
import type {Browser, Page} from 'playwright'

const POLL_MS = 120
/** A page at rest never quite reads zero between two polls. */
const AT_REST_MS = 0.6
const GIVE_UP_MS = 30_000

export interface Meter {
  /** The main thread's CPU time in ms, from `act` until the page is at rest, so that deferred work counts. */
  cpu(act: () => Promise<unknown>): Promise<number>
  /** Live memory in MB after a full collection: the JavaScript heap, with typed arrays and external strings. */
  heap(): Promise<number>
}

export async function createMeter(page: Page): Promise<Meter> {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', {timeDomain: 'threadTicks'})
  async function taskTime(): Promise<number> {
    const {metrics} = await session.send('Performance.getMetrics')
    const seconds = (metric: string): number => metrics.find(({name}) => name === metric)?.value ?? Number.NaN
    // Reading the metrics is a task too, and no work of the page's.
    return 1000 * (seconds('TaskDuration') - seconds('DevToolsCommandDuration'))
  }
  return {
    async cpu(act) {
      const start = await taskTime()
      await act()
      let now = await taskTime()
      const deadline = Date.now() + GIVE_UP_MS
      for (let calmPolls = 0; calmPolls < 2; ) {
        if (Date.now() > deadline) throw new Error(`The page was still busy after ${GIVE_UP_MS} ms.`)
        const before = now
        await sleep(POLL_MS)
        now = await taskTime()
        calmPolls = now - before < AT_REST_MS ? calmPolls + 1 : 0
      }
      return now - start
    },
    async heap() {
      await session.send('HeapProfiler.collectGarbage')
      const {usedSize, backingStorageSize} = await session.send('Runtime.getHeapUsage')
      return (usedSize + backingStorageSize) / 1e6
    },
  }
}

interface TraceEvent {
  name: string
  pid: number
  tid: number
  /** Thread CPU time in µs. */
  tdur?: number
}

/** The CPU time in ms of the longest task on the page's main thread while `act` runs. */
export async function longestTask(browser: Browser, page: Page, act: () => Promise<void>): Promise<number> {
  await browser.startTracing(page, {categories: ['toplevel', 'blink.user_timing']})
  await page.evaluate(() => void performance.mark('main thread'))
  await act()
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents
  const main = events.find(({name}) => name === 'main thread')
  const tasks = events.filter(({pid, tid, tdur}) => pid === main?.pid && tid === main.tid && tdur)
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.')
  return tasks.reduce((longest, {tdur = 0}) => Math.max(longest, tdur), 0) / 1000
}
