import {creatable, remote} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {combobox, disabling, promisesSettled, startsWith} from './support/drive'

const creating = (toItem = (text) => text, options = {}) =>
  combobox({filter: startsWith, create: creatable(toItem), ...options})
const paste = (box, ...texts) => box.send('input.paste', {texts})
const later = async (text) => text

test('a create row follows the matches, unless the text is blank or names an item or a selected one', () => {
  const box = creating(undefined, {items: ['Apple', ' Straße '], filter: () => true, initialSelectedItem: 'Fig'})
  const offers = (text) =>
    box
      .type(text)
      .rows()
      .some(({kind}) => kind === 'create')
  expect(['', ' ', 'apple', 'STRASSE', 'fig', 'app'].map(offers)).toEqual([false, false, false, false, false, true])
  expect(box.type(' Kiwi ').rows().slice(1)).toMatchObject([
    {kind: 'item'},
    {kind: 'create', label: 'Create “Kiwi”', text: 'Kiwi', position: 2},
  ])
})

test('it is highlighted by default only when it is the one row, and keeps a highlight when the items change', () => {
  expect([creating().type('b').highlighted(), creating().type('k').highlighted()]).toEqual([undefined, 'Create “k”'])
  expect(creating().type('banana').highlighted()).toBe(undefined)
  expect(
    creating()
      .type('b')
      .send('key.end')
      .set({items: ['Bean', 'Beet']})
      .highlighted(),
  ).toBe('Create “b”')
  expect(
    creating()
      .type('b')
      .send('key.home')
      .set({items: ['Bean', 'Banana']})
      .highlighted(),
  ).toBe('Banana')
})

test('choosing it selects the new item and ends the typing', () => {
  const box = creating((text) => text.toUpperCase())
    .type('kiwi')
    .send('key.enter')
  expect(box.state()).toMatchObject({selectedItem: 'KIWI', inputValue: 'KIWI', isOpen: false})
  expect(creating().type('kiwi').send('key.down').send('blur', {cause: 'tab'}).selected()).toEqual(['kiwi'])
  expect(creating(undefined, {confirm: true}).type('kiwi').send('key.enter').isOpen()).toBe(true)
})

test('an item that takes time is made once, shows as loading, and leaves newer text alone', async () => {
  const toItem = vi.fn(later)
  const box = creating(toItem, {multiple: true}).type('kiwi').send('key.enter key.enter')
  expect(box.parts().menu['aria-busy']).toBe(true)
  await promisesSettled()
  expect([box.selected(), box.text(), box.parts().menu['aria-busy'], toItem.mock.calls]).toEqual([
    ['kiwi'],
    '',
    undefined,
    [['kiwi']],
  ])
  box.type('fig').send('key.enter').type('li')
  await promisesSettled()
  expect([box.selected(), box.text()]).toEqual([['kiwi', 'fig'], 'li'])
})

test('an item that arrives after unmounting is dropped, even if the picker is mounted again', async () => {
  const box = creating(later, {multiple: true}).type('kiwi').send('key.enter')
  box.disconnect()
  box.store.connect()
  box.type('fig').send('key.enter')
  await promisesSettled()
  expect(box.selected()).toEqual(['fig'])
})

test.each([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['rejects', () => Promise.reject(new Error('Offline')), /Offline/],
  ['returns nothing', () => null, /got no item for “kiwi”/],
  ['resolves to nothing', async () => {}, /got no item for “kiwi”/],
])('when toItem %s the text stays, the failure is spoken, and typing clears it', async (_, toItem, message) => {
  const box = creating(toItem).type('kiwi ').send('key.enter')
  await promisesSettled()
  expect([box.text(), box.selected(), box.said(), box.parts().menu['aria-busy']]).toEqual([
    'kiwi ',
    [],
    ['Creating “kiwi”', 'Could not create “kiwi”'],
    undefined,
  ])
  expect(box.context().creation.error.message).toMatch(message)
  expect(box.type('kiw').context().creation).toBe(undefined)
})

test('a failed item can be tried again', () => {
  const box = creating(vi.fn((text) => text).mockReturnValueOnce(null))
  expect(box.type('kiwi').send('key.enter key.enter').selected()).toEqual(['kiwi'])
})

test('pasted texts become the items that they name, or new ones, each once', () => {
  const box = creating(undefined, {multiple: true})
  expect(paste(box, 'Fig', 'banana', 'fig', 'APPLE').selected()).toEqual(['Fig', 'Banana', 'Apple'])
  expect([combobox().can('input.paste'), creating(undefined, {readOnly: true}).can('input.paste')]).toEqual([
    false,
    false,
  ])
})

test('pasted texts that are disabled or do not fit go back into the input', () => {
  const box = paste(creating(undefined, {multiple: true, ...disabling('Apple')}), 'apple', 'Fig')
  expect([box.selected(), box.text(), box.context().creation.error.message]).toEqual([
    ['Fig'],
    'apple',
    'Detent: “apple” is disabled.',
  ])
  const full = paste(
    creating(undefined, {multiple: true, maxSelected: 2, initialSelectedItems: ['Fig']}),
    'fig',
    'Kiwi',
    'Lime',
    'Yuzu',
  )
  expect([full.selected(), full.text(), full.said()]).toEqual([
    ['Fig', 'Kiwi'],
    'Lime, Yuzu',
    ['Creating “fig, Kiwi, Lime, Yuzu”', 'Kiwi selected. Could not create “Lime, Yuzu”'],
  ])
  expect(full.context().creation.error.message).toMatch('maxSelected')
})

test('creatable needs a function', () => {
  expect(() => creatable()).toThrow('`creatable` takes a function')
})

test('a remote picker offers to create a text that is longer than the query it sends', async () => {
  const box = creating(undefined, {source: remote(async () => ({items: []}), {debounce: 0})})
  const text = 'x'.repeat(1001)
  box.type(text)
  await expect.poll(() => box.rows()).toMatchObject([{kind: 'create', text}])
})
