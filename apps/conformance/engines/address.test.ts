// What only a whole browser does to a form: a change of tab, Back, and autofill.
import puppeteer from 'puppeteer-core'
import {afterAll, afterEach, beforeAll, describe, expect, test} from 'vitest'
import {chromiumLaunchOptions} from '../../../scripts/chromium.ts'
import {widgetAt} from './address-form'
import {htmlOf} from './on-server'
import {serve} from './serve'

async function pageAt(url) {
  if (url.startsWith('/framed'))
    return `<!doctype html><input id="outer"><iframe src="/${url.slice('/framed'.length)}"></iframe>`
  if (!url.includes('adapter')) return '<!doctype html><title>Elsewhere</title>'
  const {adapter, isHydrated, kind, options, markup} = widgetAt(url)
  const widget = isHydrated ? await htmlOf(adapter, {kind, options, markup}) : ''
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Address</title>
<form><input id="name" name="name" autocomplete="name"><input name="street" autocomplete="street-address">
<input id="city" name="city" autocomplete="address-level2"><div id="widget">${widget}</div></form>
<script src="/page.js"></script>`
}

let server
let browser
let page
const problems = []

beforeAll(async () => {
  server = await serve('address-page.ts', pageAt)
  const {executablePath, args} = await chromiumLaunchOptions()
  // Puppeteer, since Playwright tells every page that it has focus.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  browser = await puppeteer.launch({executablePath, args: [...args, ...asRoot, '--disable-back-forward-cache']})
})

afterEach(async () => {
  await page.close()
  expect(problems.splice(0)).toEqual([])
})

afterAll(async () => {
  await browser?.close()
  server?.close()
})

async function open(address) {
  page = await browser.newPage()
  page.on('pageerror', ({message}) => problems.push(message))
  page.on(
    'console',
    (message) => /error|warn/.test(message.type()) && !/unload/.test(message.text()) && problems.push(message.text()),
  )
  await page.goto(server.url + address)
  await page.frames().at(-1).waitForSelector('[data-started]')
}

const look = () =>
  page
    .frames()
    .at(-1)
    .evaluate(() => window.look())
const expectToSee = (sight) => expect.poll(look).toMatchObject(sight)

async function visitAnotherTab(meanwhile) {
  const other = await browser.newPage()
  await other.bringToFront()
  await expectToSee({windowHasFocus: false})
  await meanwhile?.()
  await page.bringToFront()
  await other.close()
  await expectToSee({windowHasFocus: true})
}

async function autofill() {
  const session = await page.createCDPSession()
  await page.focus('#name')
  const fields = Object.entries({
    NAME_FULL: 'Test Name',
    ADDRESS_HOME_STREET_ADDRESS: '1 Main Street',
    ADDRESS_HOME_CITY: 'Paris',
    ADDRESS_HOME_COUNTRY: 'FR',
  }).map(([name, value]) => ({name, value}))
  const fieldId = await (await page.$('#name')).backendNodeId()
  // The browser reads a form some time after it has changed, and refuses until it has.
  await expect
    .poll(
      async () => {
        await session.send('Autofill.trigger', {fieldId, address: {fields}}).catch(() => {})
        return page.$eval('#city', ({value}) => value)
      },
      {interval: 300},
    )
    .toBe('Paris')
}

describe.each(['react', 'preact', 'vanilla', 'vue', 'svelte'])('In Chromium, with %s', (adapter) => {
  test('typed text and its popup outlast a visit to another tab', async () => {
    await open(`?adapter=${adapter}`)
    await page.type('[data-part=input]', 'fra')
    await visitAnotherTab()
    expect(await look()).toMatchObject({text: 'fra', open: true, focus: 'input', value: ''})
    await page.keyboard.press('Tab')
    await expectToSee({text: '', open: false})
  })

  test('a popup that was dismissed stays closed on the return, and opens on the next real focus', async () => {
    await open(`?adapter=${adapter}&openOnFocus`)
    await page.focus('[data-part=input]')
    await expectToSee({open: true})
    await page.keyboard.press('Escape')
    await visitAnotherTab()
    expect(await look()).toMatchObject({open: false, focus: 'input'})
    await page.focus('#city')
    await page.keyboard.press('Tab')
    await expectToSee({open: true})
  })

  test('editing ends on the return if a script has moved focus meanwhile', async () => {
    await open(`?adapter=${adapter}`)
    await page.type('[data-part=input]', 'france')
    await visitAnotherTab(() => page.$eval('#city', (city) => city.focus()))
    await expectToSee({text: 'France', value: 'FR', open: false, focus: 'city'})
  })

  test('a click in the page around its iframe is leaving the widget', async () => {
    await open(`framed?adapter=${adapter}`)
    await page.frames()[1].type('[data-part=input]', 'france')
    await page.click('#outer')
    await expectToSee({text: 'France', value: 'FR', open: false})
  })

  const ways = ['', '&kind=select', '&late', '&textIsFilled', '&textIsFilled&long', '&long', '&crowded']
  const hydrated =
    adapter === 'vanilla'
      ? []
      : ['&hydrate', '&hydrate&late', '&hydrate&late&textIsFilled&long', '&hydrate&late&crowded']
  test.each([...ways, ...hydrated])('after Back, the text and the value agree (%s)', async (way) => {
    await open(`?adapter=${adapter}${way}`)
    await page.type('#city', 'Paris')
    await page.type('[role=combobox]', 'france')
    await page.keyboard.press('Enter')
    await expectToSee({value: 'FR'})
    await page.goto(`${server.url}elsewhere`)
    await page.goBack()
    await page.waitForSelector('[data-started]')
    expect(await page.$eval('#city', ({value}) => value)).toBe('Paris')
    const {text, value} = await look()
    // A browser restores only what is in the page when it has loaded, and no field with `autocomplete="off"`.
    // A long list has no option to restore.
    const mayBeForgotten = way === '&late' || /long|textIsFilled/.test(way)
    expect([text, value]).toEqual(mayBeForgotten && !value ? ['', ''] : ['France', 'FR'])
  })

  test.each([
    '',
    '&kind=select',
    '&openOnFocus',
    '&textIsFilled',
    '&textIsFilled&long&openOnFocus',
    '&crowded',
    '&crowded&kind=select',
  ])('autofill fills the country, shut, and leaves focus alone (%s)', async (way) => {
    await open(`?adapter=${adapter}${way}`)
    await autofill()
    await expectToSee({text: 'France', value: 'FR', open: false, focus: 'name'})
  })
})
