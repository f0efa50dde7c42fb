import {describe, expect, test, vi} from 'vitest'
import {createStore, listboxChart, selectChart} from '../src'
import {installSteadyClock, mostCallsInATask} from './support/tasks'

const named = {500: 'Near', 20000: 'Zagreb', 25000: 'Zug', 30000: 'Zürich', 39999: 'Last'}
const items = Array.from({length: 40_000}, (_, index) => named[index] ?? `Row ${index}`)

installSteadyClock()

function mount(chart, options = {}) {
  const store = createStore(chart, {items, ...options})
  return {
    store,
    disconnect: store.connect(),
    type: (text) => [...text].forEach((key) => void store.send({type: 'key.character', key})),
    highlighted: () => items[store.getState().highlightedIndex],
  }
}

describe.each([
  ['select', selectChart],
  ['listbox', listboxChart],
])('typeahead in a long %s', (_, chart) => {
  test('a near row is highlighted by the key itself', () => {
    const {type, highlighted} = mount(chart)
    type('n')
    expect(highlighted()).toBe('Near')
  })

  test.each([
    ['l', 'Last'],
    ['q', undefined],
  ])('%s reads the labels slice by slice, and ends on %s', (key, expected) => {
    const itemToString = vi.fn((item) => item)
    const {type, highlighted} = mount(chart, {itemToString})
    expect(mostCallsInATask(itemToString, () => type(key))).toBeLessThan(items.length / 10)
    expect(highlighted()).toBe(expected)
  })

  test('the search goes round past the last row', () => {
    const {store, type, highlighted} = mount(chart)
    store.send({type: 'key.down'})
    store.send({type: 'call.setHighlightedIndex', index: 26_000})
    type('n')
    vi.runAllTimers()
    expect(highlighted()).toBe('Near')
  })

  test('the next letter narrows the search, and only its row is reported', () => {
    const onHighlightedIndexChange = vi.fn()
    const {type} = mount(chart, {onHighlightedIndexChange})
    type('zur')
    vi.runAllTimers()
    expect(onHighlightedIndexChange.mock.calls).toEqual([
      [expect.objectContaining({type: 'key.character', highlightedIndex: 30_000})],
    ])
  })

  test('a far row does not add its letter to the text a second time', () => {
    const {type, highlighted} = mount(chart)
    type('z')
    vi.advanceTimersByTime(100)
    expect(highlighted()).toBe('Zagreb')
    type('u')
    vi.runAllTimers()
    expect(highlighted()).toBe('Zug')
  })

  test('a row that the key itself found is not reported a second time', () => {
    const stateReducer = vi.fn((_, {changes}) => changes)
    const {type} = mount(chart, {stateReducer})
    type('n')
    vi.advanceTimersByTime(100)
    expect(stateReducer).toHaveBeenCalledOnce()
  })

  test('Enter in the middle of the search picks the row that was typed', () => {
    const {store, type} = mount(chart)
    type('zug')
    store.send({type: 'key.enter'})
    expect(store.getState().selectedItem).toBe('Zug')
  })

  test('Down in the middle of the search moves on from that row', () => {
    const {store, type, highlighted} = mount(chart)
    type('z')
    store.send({type: 'key.down'})
    vi.runAllTimers()
    expect(highlighted()).toBe('Row 20001')
  })

  test.each([
    [{type: 'key.escape'}, undefined],
    [{type: 'item.hover', index: 3}, 'Row 3'],
    [{type: 'call.setHighlightedIndex', index: 3}, 'Row 3'],
  ])('%o drops the search', (event, expected) => {
    const {store, type, highlighted} = mount(chart)
    type('z')
    store.send(event)
    vi.runAllTimers()
    expect(highlighted()).toBe(expected)
  })

  test('a disabled row is passed over', () => {
    const {type, highlighted} = mount(chart, {isItemDisabled: (item) => item === 'Zagreb'})
    type('z')
    vi.runAllTimers()
    expect(highlighted()).toBe('Zug')
  })

  test.each([
    [[], -1],
    [['Bern', 'Zermatt'], 1],
  ])('the items become %o in the middle of the search', (next, expected) => {
    const {store, type} = mount(chart)
    type('z')
    store.setOptions({items: next})
    vi.runAllTimers()
    expect(store.getState().highlightedIndex).toBe(expected)
  })

  test('no timer outlives the widget', () => {
    const {type, disconnect} = mount(chart)
    type('z')
    disconnect()
    expect(vi.getTimerCount()).toBe(0)
  })

  test('a store that is not connected has no timers to use, and reads every label at once', () => {
    const store = createStore(chart, {items})
    store.send({type: 'key.character', key: 'l'})
    expect(store.getState().highlightedIndex).toBe(39_999)
  })
})

test('a select that is closed in the middle of the search stays closed', () => {
  const {store, type} = mount(selectChart)
  type('z')
  store.send({type: 'toggle.click'})
  vi.runAllTimers()
  expect(store.getState().isOpen).toBe(false)
})

test('leaving a select in the middle of the search takes the row that was typed', () => {
  const {store, type} = mount(selectChart, {selectOnBlur: 'always'})
  type('z')
  store.send({type: 'blur'})
  vi.runAllTimers()
  expect(store.getState()).toMatchObject({selectedItem: 'Zagreb', isOpen: false})
})

test('a parent that opens the select a render later does not lose the letter', () => {
  const {store, type, highlighted} = mount(selectChart, {isOpen: false, defaultSelectedItem: 'Row 3'})
  type('z')
  store.setOptions({items, isOpen: true})
  expect(highlighted()).toBe('Row 3')
  vi.runAllTimers()
  expect(highlighted()).toBe('Zagreb')
})
