import {fileURLToPath} from 'node:url'
import {selectMachine} from '@detent/core'
import {build} from 'esbuild'
import {chromium} from 'playwright'
import {afterAll, afterEach, beforeAll, expect, test, vi} from 'vitest'
import {createMachine} from 'xstate'
import {chromiumLaunchOptions} from '../../../scripts/chromium'
import {replay, toDefinition} from '../src'

const names = ['downshift', 'preact', 'react', 'vanilla']
const patiently = {timeout: 20_000}
const scripts = {}
let browser
let context
let errors
let warnings

beforeAll(async () => {
  const entryPoints = ['widgets', 'receiver'].map((name) => fileURLToPath(new URL(`pages/${name}.ts`, import.meta.url)))
  const {outputFiles} = await build({entryPoints, bundle: true, write: false, outdir: '/'})
  for (const {path, text} of outputFiles) scripts[path.match(/(\w+)\.js$/)[1]] = text
  browser = await chromium.launch(await chromiumLaunchOptions())
}, 60_000)

afterEach(async () => {
  await context.close()
  expect(errors).toEqual([])
})
afterAll(() => browser?.close())

/** Every request is answered here, so none reaches a network. */
async function show(scene) {
  errors = []
  warnings = []
  context = await browser.newContext()
  context.on('weberror', (error) => errors.push(error.error()))
  context.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
  await context.route('**', (route) => {
    const [, name, type] =
      route
        .request()
        .url()
        .match(/^http:\/\/localhost\/(\w+)\.(html|js)$/) ?? []
    // The receiver connects before its page has finished loading, as one with a slow image does.
    if (route.request().resourceType() === 'image') return
    if (!name) return route.abort()
    const image = name === 'receiver' ? '<img src="slow.png">' : ''
    const body = type === 'js' ? scripts[name] : `<body>${image}<script src="${name}.js"></script>`
    return route.fulfill({body, contentType: `text/${type === 'js' ? 'javascript' : 'html'}; charset=utf-8`})
  })
  const page = await context.newPage()
  await page.goto('http://localhost/widgets.html')
  await page.evaluate((name) => window.scenes[name](), scene)
  return page
}

const ofType = (messages, type) => messages.filter((message) => message.type === `@xstate.${type}`)

test.each(['inFrame', 'inWindow'])('one receiver hears every adapter and the drop-in, %s', async (scene) => {
  const page = await show(scene)
  for (const name of names) await page.press(`[name=${name}]`, 'ArrowDown')

  const receivers = () =>
    context.pages().flatMap((each) => each.frames().filter((frame) => /receiver/.test(frame.url())))
  const opened = (messages) => ofType(messages, 'snapshot').filter(({event}) => event.type === 'key.down')
  const messages = await vi.waitFor(async () => {
    // Stately's library sends in idle callbacks, which after a key Chromium may hold back until the next frame.
    await page.evaluate(() => new Promise(requestAnimationFrame))
    const received = await receivers()[0].evaluate(() => window.received)
    expect(opened(received)).toHaveLength(names.length)
    return received
  }, patiently)

  expect(receivers()).toHaveLength(1)
  expect(warnings.filter((text) => text.includes('blocked'))).toEqual([])
  const actors = ofType(messages, 'actor')
  expect(actors.map(({name}) => name).sort()).toEqual(names)
  for (const {definition, sessionId} of actors) {
    expect(JSON.parse(definition)).toEqual(toDefinition(selectMachine))
    const {snapshot} = opened(messages).find((message) => message.sessionId === sessionId)
    // This is how an inspector finds the states to light up.
    const chart = createMachine(JSON.parse(definition))
    expect(chart.resolveState(snapshot).matches({popup: 'open', highlight: 'keyboard'})).toBe(true)
    expect(Object.keys(snapshot.context)).toEqual(expect.arrayContaining(['inputValue', 'selection', 'activeIndex']))
  }
  const steps = [...ofType(messages, 'snapshot'), ...ofType(messages, 'event')]
  expect(Math.max(...steps.map((message) => Buffer.byteLength(JSON.stringify(message))))).toBeLessThan(5000)
})

test('a window that the browser blocks is warned of once, and the widgets work', async () => {
  const page = await show('blocked')
  const frame = page.frameLocator('iframe')
  await frame.locator('[name=react]').press('ArrowDown')
  await frame.locator('[name=react][aria-expanded=true]').waitFor()
  expect(warnings.filter((text) => text.includes('blocked the window of the inspector'))).toHaveLength(1)
})

test('every adapter and the drop-in show as active once mounted, and as stopped once unmounted', async () => {
  const page = await show('inPage')
  const statuses = async () => {
    const messages = await page.evaluate(() => window.received)
    const latest = (id) => ofType(messages, 'snapshot').findLast(({sessionId}) => sessionId === id)?.snapshot.status
    return ofType(messages, 'actor').map(({sessionId}) => latest(sessionId))
  }
  await expect.poll(statuses).toEqual(names.map(() => 'active'))
  await page.evaluate(() => window.unmountAll())
  await expect.poll(statuses).toEqual(names.map(() => 'stopped'))
})

test('what is recorded in the browser replays here through the same states', async () => {
  const page = await show('recorded')
  await page.press('[name=fruit]', 'a')
  await page.waitForFunction(() => window.results().charted.fruit.at(-1).typeahead === 'empty')
  await page.keyboard.press('c')
  await page.keyboard.press('Enter')
  for (const [text, label] of [
    ['Li', 'Lima'],
    ['Lis', 'Lisbon'],
    ['Rome', 'Create “Rome”'],
  ]) {
    await page.locator('input').pressSequentially(text)
    await page.locator('ul:not([aria-busy])').getByRole('option', {name: label}).click()
  }
  await page.getByText('Lisbon,Rome').waitFor()

  const {charted, recordings} = JSON.parse(await page.evaluate(() => JSON.stringify(window.results())))
  const fruit = replay(recordings.fruit, {items: ['Apple', 'Apricot', 'Banana', 'Cherry']})
  const cities = replay(recordings.cities)
  expect(fruit.state.selectedItem).toBe('Cherry')
  expect(cities.state.selectedItems.map(({label}) => label)).toEqual(['Lisbon', 'Rome'])
  expect(fruit.steps.map(({value}) => value)).toEqual(charted.fruit)
  expect(cities.steps.map(({value}) => value)).toEqual(charted.cities)
})
