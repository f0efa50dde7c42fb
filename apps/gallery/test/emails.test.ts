import {beforeEach, describe, expect, test} from 'vitest'
import {adapters, openGallery} from './support/gallery.ts'

const gallery = openGallery()
const {press, type, expectTexts, expectAccessible} = gallery
const input = () => gallery.example.getByRole('combobox', {name: 'Send the invoice to'})
const send = () => gallery.example.getByRole('button', {name: 'Send'}).click()
const expectTags = (...names) =>
  expectTexts(
    '[data-part=tag]',
    names.map((name) => `${name}@example.com`),
  )

describe.each(adapters)('the e-mail addresses in %s', (adapter) => {
  beforeEach(async () => {
    await gallery.start('emails', adapter)
    await input().focus()
  })

  test('keep the locked one against keys and clicks', async () => {
    await press('Backspace', 'Backspace', 'ArrowLeft', 'Delete')
    await gallery.example.locator('[data-locked] button').click({force: true})
    await send()
    await expectTexts('.note', ['Sent to billing@example.com.'])
    await expectTags('billing')
  })

  test('hold the form back for a bad one, which can be mended', async () => {
    await type('legal')
    await send()
    await expectTexts('.problem', ['“legal” is not an e-mail address.'])
    expect([await input().inputValue(), await input().getAttribute('aria-invalid')]).toEqual(['legal', 'true'])
    expect(await gallery.example.locator('.note').textContent()).toBe('')
    await expectAccessible()

    await input().press('End')
    await type('@example.com')
    await send()
    await expectTexts('.note', ['Sent to billing@example.com, sales@example.com, legal@example.com.'])
    await expectTexts('.problem', [])
    expect(await input().getAttribute('aria-invalid')).toBe('false')
  })

  test('end at each separator, and none is taken twice', async () => {
    await type('legal@example.com;press@example.com sales@example.com,')
    await expectTags('billing', 'sales', 'legal', 'press')
    await expect.poll(() => input().inputValue()).toBe('')
  })
})
