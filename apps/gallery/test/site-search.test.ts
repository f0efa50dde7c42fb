import {beforeEach, describe, expect, test} from 'vitest'
import {adapters, openGallery} from './support/gallery.ts'

const gallery = openGallery()
const {press, type, expectTexts} = gallery
const title = () => gallery.page.getByRole('heading', {level: 1}).innerText()
const suggestion = (name) => gallery.example.getByRole('option', {name})

describe.each(adapters)('the site search in %s', (adapter) => {
  beforeEach(() => gallery.start('site-search', adapter))

  test('follows the highlighted link on Enter', async () => {
    await type('draf')
    await press('ArrowDown', 'Enter')
    await expect.poll(title).toBe('Drafts')
  })

  test('follows a link on a click', async () => {
    await type('list')
    expect(await suggestion('Listbox').getAttribute('href')).toBe('#/examples/listbox')
    await suggestion('Listbox').click()
    await expect.poll(title).toBe('Listbox')
  })

  test('follows no link on Tab, and submits a text that is a title', async () => {
    await type('drafts')
    await press('ArrowDown', 'Tab')
    await expectTexts('button:focus', ['Search'])
    await press('Enter')
    await expectTexts('.note', ['1 page mentions “drafts”.'])
    expect(await title()).toBe('Site search')
  })

  test('submits a text that nothing matches, and shows it as text', async () => {
    await type('<b>yak</b>')
    await press('Enter')
    await expectTexts('.note', ['0 pages mention “<b>yak</b>”.'])
  })
})
