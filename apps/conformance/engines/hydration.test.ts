// HTML from a process with no DOM, hydrated in Chromium by each framework's development build.
import {chromium} from 'playwright'
import {afterAll, beforeAll, describe, expect, onTestFinished, test, vi} from 'vitest'
import {chromiumLaunchOptions} from '../../../scripts/chromium.ts'
import {cases} from './hydration-cases'
import {htmlOf} from './on-server'
import {serve} from './serve'

let server
let browser
let widgetHtml

const pageAt = () => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Hydration</title>
<style>[data-part=menu]{max-height:100px;overflow:auto}</style>
<form><div id="widget">${widgetHtml}</div></form><script src="/page.js"></script>`

beforeAll(async () => {
  server = await serve('hydration-page.ts', pageAt)
  browser = await chromium.launch(await chromiumLaunchOptions())
})

afterAll(async () => {
  await browser?.close()
  server?.close()
})

function look(selector) {
  const element = document.querySelector(`#widget ${selector}`)
  window.first ??= element
  const references = [...document.querySelectorAll('[for],[aria-labelledby],[aria-controls]')].flatMap((each) =>
    ['for', 'aria-labelledby', 'aria-controls'].flatMap((name) => each.getAttribute(name)?.split(' ') ?? []),
  )
  return {
    text: element.matches('input,textarea') ? element.value : element.textContent,
    sent: new FormData(document.forms[0]).getAll('fruit'),
    isSameElement: element === window.first,
    dangling: references.filter((id) => !document.getElementById(id)),
  }
}

describe.each(['react', 'preact', 'vue', 'svelte'])('Rendered on a server by %s', (adapter) => {
  test.each(Object.keys(cases))('%s is whole in the HTML, hydrates without a word, and works', async (name) => {
    const {kind, options, markup, shown, sent = []} = cases[name]
    const said = []
    for (const level of ['warn', 'error']) vi.spyOn(console, level).mockImplementation((words) => said.push(words))
    onTestFinished(() => vi.restoreAllMocks())
    widgetHtml = await htmlOf(adapter, {kind, options, markup})
    const page = await browser.newPage()
    onTestFinished(() => page.close())
    page.on('pageerror', ({message}) => said.push(message))
    page.on('console', (message) => /error|warn/.test(message.type()) && said.push(message.text()))

    await page.goto(server.url)
    const expected = {text: shown[1], sent, isSameElement: true, dangling: []}
    expect(await page.evaluate(look, shown[0])).toEqual(expected)
    await page.evaluate((given) => window.start(...given), [adapter, name])
    await page.waitForTimeout(100)
    expect(await page.evaluate(look, shown[0])).toEqual(expected)
    // Svelte takes an input's default text away once it has hydrated.
    if (name === 'a controlled combobox') {
      await page.evaluate(() => document.forms[0].reset())
      await page.waitForTimeout(100)
      expect(await page.evaluate(look, shown[0])).toEqual(expected)
    }

    if (kind === 'tagGroup') {
      await page.locator('[data-part=tag]').first().press('Delete')
      await expect.poll(() => page.locator('[data-part=tag]').count()).toBe(3)
    } else {
      const control = page.locator('[role=combobox],textarea,[data-part=menu]').first()
      if (markup.textarea) await control.fill('@')
      await control.press('ArrowDown')
      await page.locator('[data-highlighted]').waitFor()
    }
    expect(said).toEqual([])
  })
})
