import {groupBy} from '@detent/core'
import {expect, test} from 'vitest'
import {disabling, listbox, select} from './support/drive'

const kinds = {Apple: 'Fruit', Fig: 'Fruit', Leek: 'Vegetables', Pike: 'Fish'}
const grouped = (options, more) => ({
  items: Object.keys(kinds),
  groups: groupBy((item) => kinds[item], options),
  ...more,
})
const highlights = (widget, keys) => [...keys].map((key) => widget.send('key.character', {key}).highlighted())

test.each([
  ['select', select],
  ['listbox', listbox],
])('typeahead finds the headers of closed groups in a %s', (_, picker) => {
  const closed = grouped({collapsible: true, collapsed: true})
  expect(highlights(picker(closed), 'v')).toEqual(['Vegetables'])
  expect(highlights(picker(closed), 'fis').at(-1)).toBe('Fish')
})

test('a letter cycles through the headers that can be highlighted and the enabled items', () => {
  expect(highlights(listbox(grouped({collapsible: true})), 'ffff')).toEqual(['Fruit', 'Fig', 'Fish', 'Fruit'])
  const selectable = grouped({selectable: true}, {multiple: true, ...disabling('Fig')})
  expect(highlights(listbox(selectable), 'ff')).toEqual(['Fruit', 'Fish'])
  expect(highlights(listbox(grouped()), 'ff')).toEqual(['Fig', 'Fig'])
})

test.each([
  ['и', ['Йошкар-Ола', 'Иваново'], 'Иваново'],
  ['й', ['Иваново', 'Йошкар-Ола'], 'Йошкар-Ола'],
  ['٣', ['1', '3'], '3'],
  ['\u0643', ['قم', '\u06a9رج'], '\u06a9رج'],
])('the key %s among %j finds %s', (key, items, found) => {
  expect(highlights(listbox({items}), key)).toEqual([found])
})
