import {afterAll, afterEach, beforeAll, expect} from 'vitest'
import {openBrowser} from './browser'
import {startDesktop} from './desktop'
import {startOrca} from './orca'

/** At 50 ms a beat, this outlasts the delays of an announcement, of the browser's events and of Orca's queue together. */
const quietBeats = 14
const mostWaits = 20

/**
 * A person who uses Orca, for the tests of one file. `serve` starts the site, and gives its `url` and a `close`. Each
 * action resolves to the words that the person hears out, as one string.
 */
export function listenTo(serve) {
  const errors = []
  let visits = 0
  let site
  let desktop
  let orca
  let browser

  /** Counts beats and not time, so that a busy machine makes the wait longer. */
  async function waitForSilence() {
    for (let quiet = 0; quiet < quietBeats; ) {
      const before = orca.phraseCount()
      await browser.page.evaluate(() => new Promise(requestAnimationFrame))
      await orca.idle()
      quiet = orca.phraseCount() === before ? quiet + 1 : 0
    }
  }

  async function hear(action, act?) {
    if (act) orca.takePhrases()
    await act?.()
    await waitForSilence()
    const phrases = orca.takePhrases()
    if (process.env.DETENT_TRANSCRIPT) {
      const words = phrases.map(({text, isCutOff}) => (isCutOff ? `(cut off: ${text})` : text))
      process.stdout.write(`  ${action.padEnd(14)}${words.join(' | ')}\n`)
    }
    return phrases.flatMap(({text, isCutOff}) => (isCutOff ? [] : text)).join(' ')
  }

  const person = {
    get page() {
      return browser.page
    },
    /** Presses keys by their X11 names, such as `shift+Tab`, and hears each out. It gives what the last one says. */
    async press(...keys) {
      let heard
      for (const key of keys) heard = await hear(key, () => desktop.run('xdotool', 'key', key))
      return heard
    },
    /** Types without waiting for speech. */
    type: (text) => hear(`“${text}”`, () => desktop.run('xdotool', 'type', '--delay', '40', '--', text)),
    /** Runs a function in the page, as a program or a server would act. */
    after: (change, ...given) => hear('(the page)', () => browser.page.evaluate(change, ...given)),
    /** Listens on after an action until these words have come, for a page that takes its time. */
    async until(words, hearing) {
      let heard = await hearing
      for (let waits = 0; !heard.includes(words) && waits < mostWaits; waits++) heard += ` ${await hear('(waiting)')}`
      return heard
    },
    /** Loads a page afresh and sets it up. `prepare` leaves focus on something that Orca reads in browse mode. */
    async visit(address, prepare) {
      if (process.env.DETENT_TRANSCRIPT) process.stdout.write(`\n${expect.getState().currentTestName}\n`)
      // Orca may handle the end of a quick load before its start. It then waits for ever, and ignores what the page removes.
      do {
        const url = new URL(address, site.url)
        // A change of the hash alone would load nothing.
        url.searchParams.set('visit', String(++visits))
        await browser.page.goto(url.href)
        await prepare(browser.page)
        await waitForSilence()
      } while (orca.awaitsPage)
      // Focus mode outlives a page.
      if (orca.inFocusMode) await person.press('Insert+a')
    },
  }

  beforeAll(async () => {
    site = await serve()
    desktop = await startDesktop()
    orca = await startOrca(desktop)
    browser = await openBrowser(desktop, site.url)
    browser.page.on('pageerror', (error) => errors.push(error.message))
    // A browser is in the accessibility tree some time after its window is on the screen.
    while (!orca.takePhrases().some(({text}) => text.includes('Detent'))) await orca.idle()
    await waitForSilence()
  })

  afterEach(() => expect(errors.splice(0)).toEqual([]))

  afterAll(async () => {
    try {
      await browser?.close()
    } finally {
      await desktop?.stop()
      await site?.close()
    }
  })

  return person
}
