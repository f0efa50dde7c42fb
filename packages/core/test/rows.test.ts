import {fold, matchText} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {combobox, fruit, listbox, startsWith} from './support/drive'

test('a row has a key, a label, its places and what to embolden', () => {
  const row = {kind: 'item', key: 'Banana', label: 'Banana', item: 'Banana', position: 0, index: 0, sourceIndex: 2}
  expect(combobox({filter: matchText()}).type('ban').rows()).toEqual([{...row, matches: [[0, 3]]}])
  expect(combobox({filter: startsWith}).type('ban').rows()).toEqual([{...row, matches: []}])
})

test('by default the key is the id, the value or the item, and the label is the label or the item', () => {
  const items = [{id: 0, value: 'v', label: 'Zero'}, {value: 'v', label: 7}, {label: 'Plain'}, {id: 'x'}, false, null]
  const rows = listbox({items}).rows()
  expect(rows.map(({key}) => key)).toEqual([0, 'v', '#2', 'x', '#4', '#5'])
  expect(rows.map(({label}) => label)).toEqual(['Zero', '7', 'Plain', '', 'false', ''])
})

test('there is no row outside the list', () => {
  const {list} = listbox().context()
  expect([list.rowAt(-1), list.rowAt(4), list.indexAt(4), list.positionOf(-2), list.indexOf('Fig')]).toEqual([
    undefined,
    undefined,
    -1,
    -1,
    -1,
  ])
})

test('an item is found by its key, among those on offer', () => {
  const items = fruit.map((label) => ({id: label, label}))
  const box = combobox({items, filter: matchText()})
  expect([{id: 'Apple'}, {id: 'Cherry'}].map((item) => box.context().list.indexOf(item))).toEqual([0, 3])
  expect(items.map((item) => box.type('ban').context().list.indexOf(item))).toEqual([-1, -1, 0, -1])
})

test('rows stay the same objects until the items or their labels change', () => {
  const list = listbox({itemToString: (item) => item})
  const [first] = list.rows()
  expect(list.set({items: [...fruit], itemToString: (item) => item}).rows()[0]).toBe(first)
  expect(
    list
      .set({itemToString: (item) => item.replace('Cherry', 'Fig')})
      .labels()
      .at(-1),
  ).toBe('Fig')
  expect(list.set({items: fruit.toReversed()}).labels()[0]).toBe('Fig')
})

test('an array that has grown in place is noticed', () => {
  const items = [...fruit]
  const list = listbox({items})
  items.push('Fig')
  expect(list.set({}).labels()).toEqual(items)
})

test('a new filter filters again, and the same one does not', () => {
  const filter = vi.fn(startsWith)
  const box = combobox({filter}).type('a').type('b').type('a').set({id: 'new'})
  expect(filter).toHaveBeenCalledTimes(2 * fruit.length)
  box.type('c').type('ch').type('a')
  expect(filter).toHaveBeenCalledTimes(5 * fruit.length)
  expect(box.set({filter: (item) => item === 'Cherry'}).labels()).toEqual(['Cherry'])
  expect(box.set({filter: matchText({mode: 'startsWith'})}).labels()).toEqual(['Apple', 'Apricot'])
  expect(box.set({filter: matchText()}).labels()).toEqual(['Apple', 'Apricot', 'Banana'])
  expect(box.set({items: ['Pear']}).labels()).toEqual(['Pear'])
})

test('the language of the widget is that of its search', () => {
  const box = combobox({items: ['Iğdır', 'İzmir'], filter: matchText({mode: 'startsWith'})}).type('i')
  expect([box.labels(), box.set({locale: 'tr'}).labels()]).toEqual([['Iğdır', 'İzmir'], ['İzmir']])
})

test('a selected item is swapped for its newer version, and one that is not listed stays', () => {
  const list = listbox({multiple: true, items: [], initialSelectedItems: [{id: 2}, {id: 9}]})
  const items = [{id: 1}, {id: 2, label: 'New'}, {id: 2, label: 'Twin'}]
  const selected = list.set({items}).selected()
  expect(selected).toEqual([{id: 2, label: 'New'}, {id: 9}])
  expect(list.set({items: items.slice(1)}).selected()).toBe(selected)
})

test.each([
  ['ßæœþðđħłøŧəς', undefined, 'ssaeoethddhloteσ'],
  ['Ａ  b\u00a0“c”–d', undefined, "a b 'c'-d"],
  ['Йи\u0306', undefined, 'йй'],
  ['トウキョウ ｶﾞか゛', undefined, 'とうきょう か\u3099か\u3099'],
  ['٣۳३๓𝟛٠9', undefined, '3333309'],
  ['\u06a9\u06cc', undefined, '\u0643\u064a'],
  ['Iıİ', undefined, 'iii'],
  ['Iıİ', 'az-AZ', 'ııi'],
  ['I', 'tr', 'ı'],
  ['I', 'trv', 'i'],
  ['I', 'en-TR', 'i'],
])('"%s" in %s folds to "%s"', (text, locale, folded) => {
  expect(fold(text, locale)).toBe(folded)
})

test.each(fruit)('a new label for %s is searched, though no row has been drawn', (renamed) => {
  const box = combobox({filter: matchText()}).type('kiwi')
  expect(box.set({itemToString: (item) => (item === renamed ? 'Kiwi' : item)}).labels()).toEqual(['Kiwi'])
})

test.each([
  ['label', (names) => ({filter: matchText(), itemToString: (id) => names[id]})],
  ['key', (names) => ({filter: matchText({keys: [(id) => names[id]]}), itemToString: String})],
])('a renamed %s is searched, whatever was searched for before', (_, optionsFor) => {
  const box = combobox({items: [0, 1, 2, 3], ...optionsFor(fruit)})
  const found = () => box.rows().map(({item}) => item)
  box
    .type('kiwi')
    .type('x')
    .type('y')
    .type('')
    .set(optionsFor(fruit.with(2, 'Kiwi')))
  box.type('kiwi')
  expect(found()).toEqual([2])
  box.type('banana')
  expect(found()).toEqual([])
  box.set(optionsFor(fruit.with(1, 'Banana').with(2, 'Kiwi')))
  expect(found()).toEqual([1])
})

test('a search is kept when new functions give the same labels', () => {
  const optionsNow = () => ({filter: matchText(), itemToString: (item) => item})
  const box = combobox(optionsNow()).type('an')
  const {list} = box.context()
  expect(box.set(optionsNow()).context().list).toBe(list)
})
