// People keep recordings in their own tests, so these files must replay in every release. Never make them anew: where
// a chart's events change, teach `replay` to read the old ones.
import {matchText} from '@detent/core'
import {expect, test} from 'vitest'
import {replay} from '../src'
import combobox from './fixtures/version-1-combobox.json'
import listbox from './fixtures/version-1-listbox.json'
import select from './fixtures/version-1-select.json'
import tagGroup from './fixtures/version-1-tag-group.json'

const items = ['Apple', 'Apricot', 'Banana', 'Cherry']
const cities = [
  {id: 'Lisbon', label: 'Lisbon'},
  {id: 'new', label: 'Rome'},
]

test.each([
  ['a select with typeahead and its timer', select, {items}, {selectedItem: 'Cherry', isOpen: false}],
  ['a controlled combobox with remote and created items', combobox, {}, {selectedItems: cities}],
  ['a listbox with a search in slices', listbox, {items, filter: matchText()}, {selectedItems: ['Apple', 'Banana']}],
  ['a tag group', tagGroup, {initialItems: items}, {items: ['Apple', 'Banana', 'Cherry', 'Fig']}],
])('a version 1 recording of %s still replays', (_, recording, options, state) => {
  expect(recording.version).toBe(1)
  expect(replay(recording, options).state).toMatchObject(state)
})
