import {chromium} from 'playwright'
import {afterAll, afterEach, beforeAll, expect} from 'vitest'
import {chromiumLaunchOptions} from '../../../../scripts/chromium.ts'
import {libraries, startServer, strictPolicy} from './server.ts'

export const fruit =
  '<option value="">Choose</option><option value="a">Apple</option><option value="f">Fig</option><option value="p">Pear</option>'

/** What a site that calls `enhanceSelect` runs: once, and again whenever a library or its own script adds markup. */
function enhanceAll() {
  window.enhanceAll = () => {
    for (const field of document.querySelectorAll('select,input[data-list]')) window.Detent.enhanceSelect(field)
  }
  for (const type of ['DOMContentLoaded', 'htmx:load', 'turbo:load']) document.addEventListener(type, window.enhanceAll)
}

const scriptsFor = {
  plain: '',
  call: '<script src="/detent/detent.global.js"></script><script src="/enhance.js"></script>',
  element: '<script type="module" src="/detent/detent.element.js"></script>',
}

const tagFor = (path) =>
  path.endsWith('.css') ? `<link rel="stylesheet" href="${path}">` : `<script defer src="${path}"></script>`

/**
 * Opens pages in Chromium for the tests of one file. A page is `plain`, or is enhanced by a `call`, or by the
 * `element`. A test fails if its page throws or logs a problem that the test has not taken from `problems`.
 */
export function openSites() {
  let browser
  let server
  let page
  let visits = 0
  const problems = []

  beforeAll(async () => {
    server = await startServer()
    browser = await chromium.launch(await chromiumLaunchOptions())
    // One tab serves every page, since a new one takes longer than most tests.
    page = await browser.newPage({reducedMotion: 'reduce'})
    page.setDefaultTimeout(10_000)
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      const isBrowsersOwn = message.text().startsWith('Failed to load resource')
      if (/error|warning/.test(message.type()) && !isBrowsersOwn) problems.push(message.text())
    })
  })
  afterEach(() => expect(problems.splice(0)).toEqual([]))
  afterAll(async () => {
    await browser?.close()
    server?.close()
  })

  return async function open(way, given) {
    const {html, uses = [], script = () => {}, css = '', head = '', lang = 'en', isStrict, routes} = given
    const {stylesheet = way === 'element' ? undefined : 'style.css'} = given
    /** Puts a field in its element, where the page uses that. */
    const wrap = (markup, attributes = '') =>
      way === 'element' ? `<detent-select ${attributes}>${markup}</detent-select>` : markup
    const select = (attributes = '', options = fruit, name = 'fruit') =>
      wrap(`<select id="${name}" name="${name}" ${attributes}>${options}</select>`)
    const files = [
      ...uses.flatMap((name) => libraries[name].map((path) => `/lib/${path}`)),
      ...(stylesheet && way !== 'plain' ? [`/detent/${stylesheet}`] : []),
      '/site.css',
      '/site.js',
    ]
    const pageWith = (body) => `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Site</title>${head}
      <script type="module" src="/support/probe.js"></script>${files.map(tagFor).join('')}${scriptsFor[way]}
      <body>${body}</body></html>`
    const markup = {select, wrap, pageWith}

    server.routes.clear()
    server.routes.set('/', (_, response) => {
      if (isStrict) response.setHeader('content-security-policy', strictPolicy)
      return pageWith(typeof html === 'function' ? html(markup) : html)
    })
    server.routes.set('/site.css', css)
    server.routes.set('/site.js', `(${String(script).replace(/^script\b/, 'function')})()`)
    server.routes.set('/enhance.js', `(${enhanceAll})()`)
    for (const [path, route] of Object.entries(routes?.(markup) ?? {})) server.routes.set(path, route)

    const site = {way, page, problems, ...markup, ...personIn(page)}
    await page.setViewportSize({width: 900, height: 700})
    await page.mouse.move(890, 690)
    // To the same address, the browser would reload and put the last page's values back.
    await page.goto(`${server.url}/?${++visits}`)
    await site.settle()
    return site
  }
}

function personIn(page) {
  const settle = () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
    })
  const settled =
    (act) =>
    async (...given) => {
      const result = await act(...given)
      await settle()
      return result
    }
  const person = {
    settle,
    /** Runs a function in the page. */
    run: settled((script, given) => page.evaluate(script, given)),
    press: settled(async (...keys) => {
      for (const key of keys) await page.keyboard.press(key)
    }),
    type: settled((text) => page.keyboard.type(text)),
    /** Clicks an element, or the control that stands for it. */
    click: settled(async (selector = 'select') => {
      const {x, y, height} = await page.$eval(selector, (element) => window.probe.boxOf(element))
      await page.mouse.click(x + 8, y + Math.min(height / 2, 12))
    }),
    /** The same gestures choose from a plain select's list and from an enhanced one's. */
    async pick(text, selector = 'select') {
      await person.click(selector)
      await person.type(text)
      await person.press('Enter')
    },
    state: () => page.evaluate(() => window.probe.state()),
    texts: (selector) => page.locator(`:is(${selector}):visible`).allTextContents(),
    expectTexts: (selector, texts) => expect.poll(() => person.texts(selector)).toEqual(texts),
  }
  return person
}
