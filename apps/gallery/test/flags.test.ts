import {expect, test} from 'vitest'
import {countries} from '../src/examples/data/countries.ts'
import {adapters, openGallery} from './support/gallery.ts'

const gallery = openGallery()

/** The fonts that Chromium really drew each match with, which a computed style does not tell. */
async function fontsDrawing(selector) {
  const session = await gallery.page.context().newCDPSession(gallery.page)
  await session.send('DOM.enable')
  await session.send('CSS.enable')
  const {root} = await session.send('DOM.getDocument')
  const {nodeIds} = await session.send('DOM.querySelectorAll', {nodeId: root.nodeId, selector})
  const answers = await Promise.all(nodeIds.map((nodeId) => session.send('CSS.getPlatformFontsForNode', {nodeId})))
  await session.detach()
  return answers.map(({fonts}) => fonts.map(({isCustomFont, glyphCount}) => ({isCustomFont, glyphCount})))
}

const flagRequests = () =>
  gallery.page.evaluate(() => performance.getEntriesByType('resource').filter(({name}) => /Flags/.test(name)).length)

test('the font of the flags is fetched only once a flag is shown', async () => {
  await gallery.start('select')
  await gallery.page.reload({waitUntil: 'networkidle'})
  expect(await flagRequests()).toBe(0)
  await gallery.example.getByRole('combobox').click()
  await expect.poll(flagRequests).toBe(1)
})

// A pair of letters that the font has no flag for would be two glyphs.
test.each(adapters)("in %s, each country's flag is one glyph of the gallery's own font", async (adapter) => {
  await gallery.start('select', adapter)
  await gallery.press('ArrowDown')
  await expect
    .poll(() => fontsDrawing('.example .flag'))
    .toEqual(countries.map(() => [{isCustomFont: true, glyphCount: 1}]))
})
