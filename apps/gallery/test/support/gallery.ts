import {fileURLToPath} from 'node:url'
import axe from 'axe-core'
import {chromium} from 'playwright'
import {preview} from 'vite'
import {afterAll, afterEach, beforeAll, expect, inject} from 'vitest'
import {chromiumLaunchOptions} from '../../../../scripts/chromium.ts'

export const adapters = ['React', 'Preact', 'Plain HTML']
/** The four widgets have these. */
export const allAdapters = [...adapters, 'Vue', 'Svelte']

/**
 * Serves the built site and opens it in Chromium, for the tests of one file. Any test fails that breaks the
 * Content-Security-Policy, logs an error or asks another host. `config` is merged into the server's.
 */
export function openGallery(config = {}) {
  let server
  let browser
  const problems = []

  const gallery = {
    page: undefined,
    problems,
    /** The running example. */
    get example() {
      return gallery.page.locator('.example')
    },
    async visit(address) {
      await gallery.page.evaluate((hash) => {
        location.hash = hash
      }, address)
    },
    /** Starts an example afresh, and puts focus on its first control. */
    async start(slug, adapter = 'React') {
      const {page} = gallery
      const id = adapter === 'Plain HTML' ? 'html' : adapter.toLowerCase()
      await page.evaluate(
        async ([name, hash]) => {
          localStorage.setItem('detent-gallery-adapter', name)
          location.hash = '/nowhere'
          while (document.querySelector('.workbench')) await new Promise((resolve) => setTimeout(resolve))
          location.hash = hash
        },
        [id, `/examples/${slug}`],
      )
      const controls = ':is([role=combobox], [role=listbox], textarea, [data-part=tag], [aria-haspopup=dialog]):visible'
      await page.locator(`[data-example=${slug}][data-adapter=${id}] ${controls}`).first().focus()
    },
    async press(...keys) {
      for (const key of keys) await gallery.page.keyboard.press(key)
    },
    /** All at once, as a person does not wait for the page: typeahead would forget its letters during a slow render. */
    async type(text) {
      const session = await gallery.page.context().newCDPSession(gallery.page)
      const events = [...text].flatMap((key) => [
        {type: 'keyDown', key, text: key},
        {type: 'keyUp', key},
      ])
      await Promise.all(events.map((event) => session.send('Input.dispatchKeyEvent', event)))
      await session.detach()
    },
    /** The text of each match in the example, flags aside. */
    texts: (selector) =>
      gallery.example
        .locator(`${selector}:visible`)
        .allInnerTexts()
        .then((all) => all.map((text) => text.replace(/[\p{RI}\s]+/gu, ' ').trim())),
    expectTexts: (selector, texts) => expect.poll(() => gallery.texts(selector)).toEqual(texts),
    async expectAccessible(selector = '.example') {
      const violations = await gallery.page.evaluate(async (within) => {
        const {violations} = await window.axe.run(within, {resultTypes: ['violations'], preload: false})
        return violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html.slice(0, 200)}`))
      }, selector)
      expect(violations).toEqual([])
    },
  }

  beforeAll(async () => {
    const root = fileURLToPath(new URL('../../', import.meta.url))
    const build = {outDir: inject('gallerySite')}
    server = await preview({root, build, logLevel: 'silent', preview: {host: '127.0.0.1', port: 0}, ...config})
    const [address] = server.resolvedUrls.local
    browser = await chromium.launch(await chromiumLaunchOptions())
    const page = await browser.newPage({viewport: {width: 1280, height: 800}, reducedMotion: 'reduce'})
    page.setDefaultTimeout(15_000)
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      const isFromApi = message.location().url.includes('/api/')
      if (message.type() === 'error' && !isFromApi) problems.push(message.text())
    })
    page.on('request', (request) => request.url().startsWith(address) || problems.push(request.url()))
    await page.addInitScript(axe.source)
    await page.goto(address)
    gallery.page = page
  })

  afterEach(() => expect(problems.splice(0)).toEqual([]))

  afterAll(async () => {
    await browser?.close()
    await server?.close()
  })

  return gallery
}
