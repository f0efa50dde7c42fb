import {readdirSync, readFileSync} from 'node:fs'
import {describe, expect, test} from 'vitest'
import {examples} from '../src/examples/catalogue.ts'
import {allAdapters, openGallery} from './support/gallery.ts'

const gallery = openGallery()
const {press, type} = gallery
const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8')
const all = (selector, attribute) =>
  gallery.page.locator(selector).evaluateAll((found, name) => found.map((each) => each.getAttribute(name)), attribute)
const panel = (name) => gallery.page.getByRole('region', {name, exact: true})
const overflow = () => gallery.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)

test('the first text combobox on the front page is a live one', async () => {
  const input = gallery.page.getByRole('combobox').first()
  await input.focus()
  await type('norw')
  await press('ArrowDown', 'Enter')
  expect(await input.inputValue()).toBe('Norway')
})

test('the front page’s combobox ranks its matches', async () => {
  await gallery.page.getByRole('combobox').first().fill('')
  await type('ma')
  const offered = () => gallery.texts('[role=option]')
  await expect.poll(async () => (await offered())[0]).toBe('Macao')
  expect(await offered()).toContain('Bahamas')
  await press('Escape')
})

test('the policy is in force: it refuses HTML from a string, and inline styles', async () => {
  const writeHtml = gallery.page.evaluate(() => document.body.insertAdjacentHTML('beforeend', '<i></i>'))
  await expect(writeHtml).rejects.toThrow('TrustedHTML')
  await gallery.page.evaluate(() => document.createElement('p').setAttribute('style', 'color: red'))
  await expect.poll(() => gallery.problems.length).toBe(2)
  gallery.problems.length = 0
})

test('the adapter switch fits its panel', async () => {
  await gallery.start('select')
  const header = gallery.page.locator('.live > header')
  expect(await header.evaluate(({scrollWidth, clientWidth}) => scrollWidth - clientWidth)).toBe(0)
})

describe.each(allAdapters)('the workbench in %s', (adapter) => {
  test('follows a key in the chart, the events and the descriptors', async () => {
    await gallery.start('select', adapter)
    await expect.poll(() => all('[data-active]', 'data-state')).toContain('select.popup.closed')
    await press('ArrowDown')
    await expect
      .poll(() => all('[data-taken]', 'data-arrow'))
      .toEqual(['select.popup.closed > open', 'select.highlight > keyboard'])
    expect(await all('[data-active]', 'data-state')).not.toContain('select.popup.closed')
    expect(await panel('Events').getByRole('listitem').first().innerText()).toMatch(/key\.down.*popup\.open/s)
    const [activeRow] = await all('.example [data-highlighted]', 'id')
    expect(await panel('ARIA').innerText()).toContain(`aria-activedescendant="${activeRow}"`)
  })

  test('switches to that adapter, and shows the source that it runs', async () => {
    await gallery.start('select', adapter === 'React' ? 'Preact' : 'React')
    const earlier = await gallery.example.elementHandle()
    await gallery.page.getByRole('radio', {name: adapter, exact: true}).check()
    await earlier.waitForElementState('hidden')
    const ownKeys = await gallery.example.getByRole('combobox').evaluate((button) => Object.keys(button).join())
    expect(ownKeys.includes('__reactFiber')).toBe(adapter === 'React')
    const component = read('../src/examples/select/component.tsx')
    const expected = {
      React: component,
      Preact: `/** @jsxImportSource preact */\n${component.replace('@detent/react', '@detent/preact')}`,
      Vue: read('../src/examples/select/component.vue'),
      Svelte: read('../src/examples/select/component.svelte'),
      'Plain HTML': read('../src/examples/select/markup.html'),
    }
    expect(await panel('Source').locator('pre').textContent()).toBe(expected[adapter].trimEnd())
  })
})

test.each([
  ['light', 1280],
  ['dark', 360],
])('in %s at %i px, whole pages fit and axe finds nothing', async (colorScheme, width) => {
  await gallery.page.emulateMedia({colorScheme})
  await gallery.page.setViewportSize({width, height: 800})
  for (const [address, ready] of [
    ['/', '.front .drawing'],
    ['/examples/multiple', '.book .drawing'],
    ['/manual/filtering', '.prose'],
  ]) {
    await gallery.visit(address)
    await gallery.page.locator(ready).first().waitFor()
    expect(await overflow()).toBe(0)
    await gallery.expectAccessible('html')
  }
})

test('the manual holds every page of docs/, fits a phone, and has no broken link or image', async () => {
  const {page} = gallery
  await page.setViewportSize({width: 360, height: 800})
  await gallery.visit('/')
  await page.locator('.starts').waitFor()
  const fromFrontPage = await all('.starts a', 'href')
  await gallery.visit('/manual')
  await page.locator('.prose').waitFor()
  const addresses = await all('.contents a', 'href')
  const files = readdirSync(new URL('../../../docs', import.meta.url)).filter((name) => name.endsWith('.md'))
  expect(addresses).toEqual(expect.arrayContaining(files.map((name) => `#/manual/${name.slice(0, -3)}`)))

  const targets = [...addresses]
  const links = [...fromFrontPage, ...examples.map(({manualPage}) => `#/manual/${manualPage}`)]
  for (const address of addresses) {
    await gallery.visit(address)
    await page.locator(`[aria-current=page][href="${address}"]`).waitFor({state: 'attached'})
    await page.locator('.prose img').evaluateAll((images) => Promise.all(images.map((image) => image.decode())))
    expect(await overflow(), address).toBe(0)
    targets.push(...(await all('.prose [id]', 'id')).map((id) => `${address}/${encodeURI(id)}`))
    links.push(...(await all('.prose a[href^="#/manual"]', 'href')))
    // A link to a file that the gallery lacks is drawn as text, which is right for all but the manual's own pages.
    const unlinked = await all('.prose span[title]', 'title')
    links.push(...unlinked.filter((title) => /^(docs\/)?[\w-]+\.md/.test(title)))
  }
  expect(links.filter((link) => !targets.includes(link))).toEqual([])
})

test('the manual lists every page under its heading in the README, in the same order', async () => {
  const [, ...sections] = read('../../../README.md').split(/^### /m)
  const chapters = sections.map((section) => [
    section.split('\n')[0],
    ...[...section.matchAll(/^\| \[.+?\]\((?:docs\/)?(.+?)\.md\)/gm)].map(
      ([, name]) => `#/manual/${name.toLowerCase()}`,
    ),
  ])
  await gallery.visit('/manual')
  await gallery.page.locator('.prose').waitFor()
  const shown = await gallery.page
    .locator('.contents > div > div')
    .evaluateAll((found) => found.map(({children}) => [...children].map((each) => each.hash ?? each.textContent)))
  expect(shown).toEqual([['Manual', '#/manual/readme'], ...chapters])
})

test('every Mermaid fence of the charts page is drawn', async () => {
  await gallery.visit('/manual/charts')
  const fences = read('../../../docs/charts.md').match(/```mermaid/g)
  await expect.poll(() => gallery.page.locator('.diagram:has(.drawing)').count()).toBe(fences.length)
})

test('a link to a heading scrolls to it', async () => {
  await gallery.page.setViewportSize({width: 1440, height: 400})
  await gallery.visit('/manual/filtering')
  const link = gallery.page.getByRole('navigation', {name: 'On this page'}).getByRole('link').nth(1)
  await link.click()
  const heading = gallery.page.getByRole('heading', {name: await link.innerText(), exact: true})
  await expect.poll(async () => Math.round((await heading.boundingBox()).y)).toBe(72)
})
