import {beforeEach, describe, expect, test} from 'vitest'
import {adapters, openGallery} from './support/gallery.ts'

const gallery = openGallery()
const {press, type, expectTexts} = gallery
const input = () => gallery.example.getByRole('combobox', {name: 'Command'})
const outcome = () => gallery.example.locator('.note').textContent()
const expectClosed = () => expectTexts('button:focus', ['Open the command palette'])

describe.each(adapters)('the command palette in %s', (adapter) => {
  beforeEach(async () => {
    await gallery.start('palette', adapter)
    await press('Enter')
    await type('sign out')
    await expectTexts('[data-highlighted]', ['Sign out'])
  })

  test('does not sign out on Tab, or on closing', async () => {
    await press('Tab')
    await expectTexts('button:focus', ['Close'])
    await press('Enter')
    await expectClosed()
    expect(await outcome()).toBe('')
  })

  test('closes on one Escape, runs nothing, and opens afresh', async () => {
    await press('Escape')
    await expectClosed()
    expect(await outcome()).toBe('')
    await press('Enter')
    await expectTexts('[data-highlighted]', ['New document'])
    expect(await input().inputValue()).toBe('')
  })

  test('runs the same command again, by a click', async () => {
    await press('Enter')
    await expect.poll(outcome).toBe('Ran “Sign out”.')
    await press('Enter')
    await expect.poll(outcome).toBe('')
    await gallery.example.getByRole('option', {name: 'Sign out'}).click()
    await expect.poll(outcome).toBe('Ran “Sign out”.')
    await expectClosed()
  })
})
