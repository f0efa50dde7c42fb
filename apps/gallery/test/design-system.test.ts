import {afterEach, beforeAll, beforeEach, expect, test} from 'vitest'
import {openGallery} from './support/gallery.ts'

const gallery = openGallery()
const {press, type, expectTexts, expectAccessible} = gallery
const field = (name) => gallery.example.getByRole('combobox', {name})
const button = (name) => gallery.example.getByRole('button', {name})
const dialog = () => gallery.example.getByRole('dialog', {name: 'Edit the shipment'})
const firstRecord = ['2267057', '[745044, 1835848]']

const pass = (route) => route.continue()
/** What becomes of a request to the server. */
let serve = pass

/** Holds every request to the server. It returns what lets them through. */
function holdServer() {
  let release
  const released = new Promise((resolve) => {
    release = resolve
  })
  serve = (route) => released.then(() => pass(route))
  return release
}

async function expectNames() {
  await expect.poll(() => field('Origin').inputValue()).toBe('Lisbon')
  await expectTexts('[data-part=tag]', ['Istanbul', 'Seoul'])
}

async function edit() {
  await press('Enter')
  await expectNames()
}

// One route serves every test: a request can slip through just after routes have been taken away and added again.
// It may also have been aborted by the time that it is answered.
beforeAll(async () => {
  await gallery.page.route('**/api/**', (route) => serve(route).catch(() => {}))
})
beforeEach(() => gallery.start('design-system'))
afterEach(() => {
  serve = pass
})

test('ids wait for their items, and then show their names', async () => {
  const release = holdServer()
  await press('Enter')
  for (const name of ['Origin', 'Hubs']) expect(await field(name).getAttribute('placeholder')).toBe('Loading…')
  await press('Tab', 'ArrowDown')
  await expectTexts('.combobox-notice', ['Loading…'])
  await expectTexts('[role=dialog] > [role=status]', ['Loading'])
  await expectAccessible()
  release()
  await expectNames()
  await expectTexts('.combobox-spinner', [])
  expect(await field('Hubs').getAttribute('placeholder')).toBe('Add a hub')
})

test('a save before the items arrive loses no id', async () => {
  const release = holdServer()
  await press('Enter')
  await field('Origin').waitFor()
  const sent = await gallery.example.locator('form').evaluate((form) => [...new FormData(form)].join(' '))
  expect(sent).toBe('origin,2267057 hubs,745044 hubs,1835848')
  await press('Tab', 'Tab', 'Tab', 'Enter')
  await expectTexts('.record-actions p', ['Saves: 1'])
  await expectTexts('.record dd', firstRecord)
  release()
})

test.each(['Origin', 'Hubs'])('%s says that loading failed, and tries again by keyboard', async (name) => {
  serve = (route) => route.fulfill({status: 503})
  await press('Enter')
  await expect.poll(() => field(name).getAttribute('placeholder')).toBe('Saved, but its name did not load')
  await field(name).press('ArrowDown')
  await expectTexts('.combobox-notice', ['Loading failed. Try again'])
  await gallery.page.locator('[data-open][data-part=input]:not([data-loading])').waitFor()
  await expectAccessible()
  serve = pass
  await press('Tab')
  await expectTexts('button:focus', ['Try again'])
  await press('Enter')
  await gallery.example.getByRole('option', {name: /^Istanbul/}).waitFor()
  expect(await field(name).evaluate((input) => input === document.activeElement)).toBe(true)
})

test('a text that matches nothing says so', async () => {
  await edit()
  await field('Hubs').fill('zzz')
  await expectTexts('.combobox-notice', ['No match'])
  await expectAccessible()
})

test('the form checks a field when focus leaves it, and not when focus moves to a tag', async () => {
  await edit()
  await press('Tab', 'ArrowLeft', 'Delete', 'Delete')
  await expectTexts('[data-part=tag]', [])
  expect(await field('Hubs').getAttribute('aria-invalid')).toBe(null)
  await press('Tab')
  await expectTexts('.combobox-message', ['Any city. The server searches.', 'Choose a hub.'])
  expect(await field('Hubs').getAttribute('aria-invalid')).toBe('true')
  await expectAccessible()
})

test('a refused save puts focus on the input, through its ref', async () => {
  await edit()
  await press('Control+a', 'Backspace', 'Tab')
  await button('Save').click()
  await expect.poll(() => field('Origin').evaluate((input) => input === document.activeElement)).toBe(true)
  await expectTexts('.combobox-message p', ['Choose a city.'])
})

test('Escape closes the popup, and then the dialog, which drops the edit', async () => {
  await edit()
  await press('Tab')
  await type('mumb')
  await press('ArrowDown', 'Enter', 'Escape')
  await expectTexts('[data-part=popup]', [])
  await expectTexts('[data-part=tag]', ['Istanbul', 'Seoul', 'Mumbai'])
  await press('Escape')
  await dialog().waitFor({state: 'detached'})
  await expectTexts('.record dd', firstRecord)
})

test('the example is offered for React alone, with the component and its stylesheet among the sources', async () => {
  const {page} = gallery
  expect(await page.locator('.switch label:has(:enabled)').allInnerTexts()).toEqual(['React'])
  const files = await page.locator('.files button').allInnerTexts()
  expect([files[0], files.includes('combobox.css'), files.includes('menu.css')]).toEqual(['combobox.tsx', true, false])
})

test('the popup is as wide as the frame, and takes a click below the dialog', async () => {
  await edit()
  const frame = gallery.example.locator('[data-part=anchor]').last()
  await frame.locator('[data-part=toggle-button]').click()
  const row = gallery.example.getByRole('option', {name: 'Karachi'})
  const [ofRow, ofDialog, ofFrame, ofPopup] = await Promise.all(
    [row, dialog(), frame, gallery.example.locator('[data-part=popup]:visible')].map((each) => each.boundingBox()),
  )
  expect([ofPopup.x, ofPopup.width]).toEqual([ofFrame.x, ofFrame.width])
  expect(ofRow.y).toBeGreaterThan(ofDialog.y + ofDialog.height)
  await row.click()
  await expectTexts('[data-part=tag]', ['Istanbul', 'Seoul', 'Karachi'])
})

test('the popup fades out with its rows', async () => {
  await gallery.page.emulateMedia({reducedMotion: 'no-preference'})
  await edit()
  await field('Hubs').fill('mumb')
  const popup = gallery.example.locator('[data-part=popup]').last()
  await expect.poll(() => popup.evaluate((element) => getComputedStyle(element).opacity)).toBe('1')
  // The fade is held still as it starts, so that no check races it.
  await popup.evaluate((element) => {
    function hold() {
      for (const fade of element.getAnimations()) fade.playbackRate = 0
    }
    new MutationObserver(hold).observe(element, {attributeFilter: ['data-closing']})
  })
  await press('Escape')
  await expectTexts('[data-part=popup][data-closing]', ['Mumbai'])
  expect(await field('Hubs').getAttribute('aria-expanded')).toBe('false')
  await popup.evaluate((element) => element.getAnimations()[0].updatePlaybackRate(1))
  await popup.waitFor({state: 'hidden'})
  await gallery.page.emulateMedia({reducedMotion: 'reduce'})
})

test('the combobox keeps its frame and its colours without the gallery’s styles', async () => {
  await edit()
  const look = await gallery.example
    .locator('[data-part=anchor]')
    .last()
    .evaluate((frame) => {
      const site = [...document.styleSheets].find(({href}) => /\/index-/.test(href))
      site.disabled = true
      const found = [
        getComputedStyle(frame).borderTopWidth,
        getComputedStyle(frame.querySelector('span')).backgroundColor,
      ]
      site.disabled = false
      return found
    })
  expect(look).toEqual(['1px', expect.not.stringContaining('rgba(0, 0, 0, 0)')])
})
