// People keep recordings in their own tests, so these files must replay in every release. Never make them anew: where
// a chart's events change, teach `replay` to read the old ones. Where a rule changes, raise `formatVersion`.
import {readFileSync} from 'node:fs'
import {groupBy, matchText} from '@detent/core'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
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

const stored = (name) => JSON.parse(readFileSync(new URL(`fixtures/${name}.json`, import.meta.url), 'utf8'))
const filtered = {items, filter: matchText()}

test.each([
  ['concurrent-creations', filtered, {selectedItems: ['Fig', 'Lime', 'Apple'], inputValue: 'Nut'}],
  ['remote', {}, {selectedItems: ['Cherry', 'Banana', 'Lime']}],
  ['completion', {...filtered, items: ['Straße', 'Strand']}, {selectedItem: 'Straße'}],
  ['named-in-draft', filtered, {selectedItems: ['Apple']}],
])('the version 2 recording “%s” still replays', (name, options, state) => {
  const recording = stored(`version-2-${name}`)
  expect(recording.version).toBe(2)
  expect(replay(recording, options).state).toMatchObject(state)
})

test.each([1, 2])('a version %i recording in which Enter opened a select on no row picks what it did', (version) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const recording = stored(`version-${version}-opened-by-enter`)
  const {state, differences} = replay(recording, {items})
  warn.mockRestore()
  expect([recording.version, state.selectedItem]).toEqual([version, 'Apple'])
  expect(differences).toMatchObject([{step: 1, state: {highlightedIndex: 0}}])
})

test('a version 3 recording in which an empty popup opened ends as it did', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const recording = stored('version-3-empty-popup')
  const {state, steps, differences} = replay(recording, {items: []})
  warn.mockRestore()
  expect([recording.version, state]).toMatchObject([3, {selectedItems: ['Fig', 'Lime'], isOpen: true}])
  expect(steps.map((step) => step.state.isOpen)).toEqual(recording.steps.map((step) => step.state.isOpen))
  expect(differences[0]).toMatchObject({step: 1, state: {isOpen: false}})
})

test('a version 4 recording holds in full an item that a feature listed, and still replays', () => {
  const recording = stored('version-4-added-item')
  const all = [...items, 'Fig']
  const {steps, differences} = replay(recording, {items, features: [{id: 'fig', items: () => all}]})
  expect([recording.version, differences]).toEqual([4, undefined])
  expect(steps.map(({state}) => state.selectedItem)).toEqual([null, 'Kiwi', 'Kiwi', 'Fig'])
})

describe('a version 1 recording that passes through a mended rule', () => {
  let warn
  beforeEach(() => {
    warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  })
  afterEach(() => warn.mockRestore())

  const grouped = {items, groups: groupBy((item) => item[0], {collapsible: true})}

  // Each differs at one step alone, which shows that the chart went on from the recorded state.
  test.each([
    ['named-on-enter', filtered, 2, {selectedItem: 'Cherry'}, {selectedItem: null, inputValue: 'cherry'}],
    ['named-on-leaving', filtered, 2, {selectedItem: 'Banana'}, {selectedItem: null, inputValue: ''}],
    ['named-in-draft', filtered, 5, {isOpen: true}, {isOpen: false, selectedItems: ['Apple']}],
    ['unnamed-on-enter', filtered, 2, {inputValue: ''}, {inputValue: 'an'}],
    ['custom-text', filtered, 2, {selectedItem: null}, {selectedItem: 'Apple', inputValue: 'Kiwi'}],
    ['disabled-while-typing', filtered, 2, {inputValue: ''}, {inputValue: 'ch'}],
    ['kana', {...filtered, items: ['メロン', 'めかぶ']}, 3, {selectedItem: 'メロン'}, {selectedItem: 'めかぶ'}],
    ['typeahead-on-header', grouped, 1, {highlightedIndex: -1}, {highlightedIndex: 2}],
    ['create-row', {...filtered, items: ['ma']}, 2, {isOpen: true}, {isOpen: false, inputValue: 'má'}],
    ['remote', {}, 3, {inputValue: ''}, {inputValue: 'cherry'}],
  ])('gives the recorded state, and goes on from it: %s', (name, options, step, today, recorded) => {
    const recording = stored(`version-1-${name}`)
    const {steps, differences} = replay(recording, options)
    expect(recording.version).toBe(1)
    expect(steps).toHaveLength(recording.steps.length)
    expect(steps[step].state).toMatchObject(recorded)
    expect(differences).toMatchObject([{step, state: today}])
  })

  const recording = stored('version-1-named-on-enter')

  test('warns once, and names the step', () => {
    replay(recording, filtered)
    const cause = 'at step 2, `key.enter`: `selectedItem` is "Cherry", where null was recorded'
    expect(warn.mock.calls).toEqual([[expect.stringContaining(cause)]])
  })

  test('gives the same, to the letter, after a store has reordered its keys', () => {
    const reverse = (state) => Object.fromEntries(Object.entries(state).reverse())
    const reversed = {...recording, steps: recording.steps.map((step) => ({...step, state: reverse(step.state)}))}
    expect(JSON.stringify(replay(reversed, filtered))).toBe(JSON.stringify(replay(recording, filtered)))
  })

  test('is alone in that: any other has no differences, and no warning', () => {
    expect(replay(select, {items})).not.toHaveProperty('differences')
    expect(warn).not.toHaveBeenCalled()
  })

  test('tells a stateReducer of no event that was not recorded', () => {
    const stateReducer = vi.fn((_, {changes}) => changes)
    replay(recording, {...filtered, stateReducer})
    const heard = stateReducer.mock.calls.map(([, {type}]) => type)
    expect(heard).toEqual(['input.change', 'key.enter', 'key.down', 'key.enter'])
  })

  test('gives the result of the mended rule once verification is off', () => {
    expect(replay(recording, filtered, {verify: false}).steps[2].state.selectedItem).toBe('Cherry')
  })

  test('is still refused if it was altered, or if a function is missing', () => {
    expect(() => replay({...recording, steps: recording.steps.slice(0, -1)}, filtered)).toThrow('checksum')
    expect(() => replay(recording, {items})).toThrow('It was recorded with filter, which `options` lacks')
  })
})
