// A picker that nobody has touched does as little as it can. These are the things that it must still notice.
import {matchText} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {inEveryAdapter} from '../support/mount'
import {settle} from '../support/settle'

const add = (parent, tag, properties) => parent.appendChild(Object.assign(document.createElement(tag), properties))

inEveryAdapter('A picker that has not been touched', ({mount, start}) => {
  test('calls the callback of its latest render', async () => {
    const [first, latest] = [vi.fn(), vi.fn()]
    const select = mount('select', {selectedItem: null, onSelectedItemChange: first})
    await select.set({onSelectedItemChange: latest})
    await click(select.control)
    await click(select.row('Cherry'))
    expect([first.mock.calls.length, latest.mock.calls[0][0].selectedItem]).toEqual([0, 'Cherry'])
  })

  test('shows each new option, and shares no state with one that started alike', async () => {
    const [one, other] = [0, 1].map(() => mount('combobox', {selectedItem: 'Apple'}))
    await one.set({selectedItem: 'Cherry', disabled: true})
    await other.set({})
    expect([one, other].map(({control}) => [control.value, control.disabled])).toEqual([
      ['Cherry', true],
      ['Apple', false],
    ])
  })

  test.each([
    ['tr', ['Irmak']],
    ['en', ['Irmak', 'İzmir']],
  ])('compares letters in the language %s of a form around it', async (lang, found) => {
    const within = add(add(document.body, 'form', {lang}), 'div')
    const box = await start('combobox', {items: ['Irmak', 'İzmir'], filter: matchText()}, {within})
    await press('I')
    expect(box.labels()).toEqual(found)
  })

  test('takes the language from outside its shadow root, for a text that it starts with too', async () => {
    const within = add(document.body, 'div', {lang: 'tr'}).attachShadow({mode: 'open'})
    const options = {items: ['Irmak', 'İzmir'], filter: matchText(), initialInputValue: 'i', initialIsOpen: true}
    const box = mount('combobox', options, {within})
    await settle()
    expect(box.labels()).toEqual(['İzmir'])
  })
})
