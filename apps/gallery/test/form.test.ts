import {describe, expect, test} from 'vitest'
import {adapters, openGallery} from './support/gallery.ts'

const gallery = openGallery()
const {press, type, expectTexts, expectAccessible} = gallery

const field = (name) => gallery.example.getByRole('combobox', {name})
const click = (name) => gallery.example.getByRole('button', {name, exact: true}).click()
const expectSaves = (count) => expectTexts('[role=status]', [`Saves: ${count}`])
/** What is shown, what would be sent, and what was last saved. */
const expectEntry = (name, cells) => expectTexts(`.ledger tr:has(th:text-is("${name}")) td`, cells)

async function pick(name, option) {
  await field(name).click()
  await gallery.example.getByRole('option', {name: option, exact: true}).click()
}

test('the front page leads to the form', async () => {
  await gallery.page.getByRole('link', {name: 'try a whole form'}).click()
  await expectTexts('.ledger tbody th', ['job', 'languages', 'country', 'newsletter'])
})

describe.each(adapters)('the form in %s', (adapter) => {
  const start = () => gallery.start('form', adapter)
  // The stand-in for a server keeps what it was given for as long as the page lives.
  const newLanguage = (name) => name + adapter.replace(' ', '')

  test('refuses to save without a job', async () => {
    await start()
    await click('Save')
    await expectTexts('[aria-invalid=true]:focus', [''])
    await expectSaves(0)
    await expectAccessible()
  })

  test('sends the text that is shown, letter by letter', async () => {
    await start()
    await pick('Job', 'Baker')
    await expectEntry('job', ['Baker', '"Baker"', '–'])
    await press('Control+a')
    await type('Beekeeper')
    await expectEntry('job', ['Beekeeper', '"Beekeeper"', '–'])
    await click('Save')
    await expectEntry('job', ['Beekeeper', '"Beekeeper"', '"Beekeeper"'])
  })

  test('saves the same twice, and Reset returns to it', async () => {
    await start()
    await type('teacher')
    await pick('Newsletter', 'Every week')
    await pick('Country', 'Albania')
    for (const count of [1, 2]) {
      await click('Save')
      await expectSaves(count)
    }
    await expectEntry('job', ['Teacher', '"Teacher"', '"Teacher"'])
    await pick('Newsletter', 'None')
    await expectEntry('newsletter', ['None', '""', '"weekly"'])
    await field('Job').fill('Pilot')
    await click('Reset')
    await expectEntry('job', ['Teacher', '"Teacher"', '"Teacher"'])
    await expectEntry('country', ['Albania', '"AL"', '"AL"'])
    await expectEntry('newsletter', ['Every week', '"weekly"', '"weekly"'])
    await expectSaves(2)
  })

  test('waits for a language that was entered before the server had answered', async () => {
    const name = newLanguage('Klingon')
    await start()
    await type('Baker')
    await field('Languages').focus()
    await type(name)
    await press('Enter')
    await click('Save')
    await expectEntry('languages', [name, `"new-${name}"`, `"new-${name}"`])
    await expectSaves(1)
  })

  test('finds the pasted languages that the server has, and adds the others', async () => {
    const name = newLanguage('Quenya')
    await start()
    await gallery.page.context().grantPermissions(['clipboard-write'])
    await gallery.page.evaluate((text) => navigator.clipboard.writeText(text), `Welsh, ${name}, zulu`)
    await field('Languages').focus()
    await press('Control+v')
    await expectEntry('languages', [`Welsh, ${name}, Zulu`, `"cy", "new-${name}", "zu"`, '–'])
  })

  test('shows the source of its own way to save', async () => {
    await start()
    const source = gallery.page.getByRole('region', {name: 'Source', exact: true})
    if (adapter !== 'Plain HTML') await source.getByRole('button', {name: 'saving-form.tsx'}).click()
    else await source.getByRole('button', {name: 'bind.ts'}).click()
    const text = await source.locator('pre').textContent()
    expect([text.includes('action={'), text.includes('preventDefault')]).toEqual([
      adapter === 'React',
      adapter !== 'React',
    ])
  })
})

test.each([
  ['light', 1280],
  ['dark', 360],
])('in %s at %i px, the page fits and axe finds nothing', async (colorScheme, width) => {
  await gallery.page.emulateMedia({colorScheme})
  await gallery.page.setViewportSize({width, height: 800})
  await gallery.start('form')
  await type('Pneumonoultramicroscopicsilicovolcanoconiosis researcher')
  await click('Save')
  await expectSaves(1)
  expect(await gallery.page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0)
  await expectAccessible('html')
})
