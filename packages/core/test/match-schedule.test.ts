import {afterEach, expect, test, vi} from 'vitest'
import {comboboxChart, creatable, createStore, groupBy, matchText} from '../src'
import {installSteadyClock, mostCallsInATask} from './support/tasks'

const items = Array.from({length: 40_000}, (_, index) => `Row ${index}`)
const matching = (text) => items.filter((item) => item.includes(text))

installSteadyClock()
afterEach(() => vi.unstubAllGlobals())

function combobox(options = {}) {
  const store = createStore(comboboxChart, {items, filter: matchText(), ...options})
  return {
    store,
    disconnect: store.connect(),
    type: (inputValue) => store.send({type: 'input.change', inputValue}),
    list: () => store.getSnapshot().context.list,
  }
}

test('labels are read in the background after mounting, and not again for a query or a render', () => {
  let reads = 0
  const itemToString = (item) => {
    reads++
    return item
  }
  const {store, type, list} = combobox({itemToString})
  expect(reads).toBeLessThan(10)
  vi.runAllTimers()
  expect(reads).toBeGreaterThanOrEqual(items.length)
  reads = 0
  store.setOptions({items, itemToString, filter: matchText()})
  type('123')
  vi.runAllTimers()
  expect(list().itemCount).toBe(matching('123').length)
  expect(reads).toBeLessThan(10)
})

test('folding goes on to the end of an idle period, and then waits for the next', () => {
  const idleCallbacks = []
  vi.stubGlobal('requestIdleCallback', (callback) => idleCallbacks.push(callback))
  let reads = 0
  const itemToString = (item) => {
    reads++
    return item
  }
  combobox({itemToString})
  idleCallbacks.pop()({timeRemaining: () => 50})
  const inFirstTask = reads
  vi.runAllTimers()
  expect(reads).toBeGreaterThan(3 * inFirstTask)
  expect(reads).toBeLessThan(items.length)
  expect(idleCallbacks).toHaveLength(1)
})

test('a short list is left alone until it is searched', () => {
  const itemToString = vi.fn(String)
  const {type, list} = combobox({items: items.slice(0, 100), itemToString})
  expect([vi.getTimerCount(), itemToString.mock.calls.length]).toEqual([0, 0])
  type('99')
  expect(list().rowAt(0).label).toBe('Row 99')
})

test('the first rows show at once, and the rest follow', () => {
  const {type, list} = combobox()
  type('7')
  expect(list().rowAt(0).label).toBe('Row 7')
  expect(list().itemCount).toBeLessThan(matching('7').length)
  vi.runAllTimers()
  expect(list().itemCount).toBe(matching('7').length)
})

test('the next key drops the search before it', () => {
  const {type, list} = combobox()
  type('7')
  const dropped = list().search()
  type('77')
  vi.runAllTimers()
  expect(dropped.done).toBe(false)
  expect(list().itemCount).toBe(matching('77').length)
})

test('Enter picks from the results for the text that is there, though none has been found yet', () => {
  const {store, type, list} = combobox({defaultHighlightedIndex: 0})
  type('3')
  type('39999')
  expect(list().itemCount).toBe(0)
  store.send({type: 'key.enter'})
  vi.runAllTimers()
  expect(store.getState().selectedItem).toBe('Row 39999')
})

test.each([
  ['key.down', '39999', 'Row 39999'],
  ['key.home', '39999', 'Row 39999'],
  ['key.end', '7', 'Row 39997'],
  ['key.up', '7', 'Row 39997'],
])('%s in the middle of the search for %s goes to %s', (key, text, expected) => {
  const {store, type} = combobox()
  type(text)
  store.send({type: key})
  store.send({type: 'key.enter'})
  vi.runAllTimers()
  expect(store.getState().selectedItem).toBe(expected)
})

test('select all in the middle of a search takes every match', () => {
  const {store, type} = combobox({multiple: true})
  type('777')
  store.send({type: 'selectAll.click'})
  vi.runAllTimers()
  expect(store.getState().selectedItems).toEqual(matching('777'))
})

test('matches are grouped slice by slice, into the groups that one pass gives', () => {
  const toGroup = vi.fn((item) => item.at(-1))
  const {type, list} = combobox({groups: groupBy(toGroup)})
  vi.runAllTimers()
  expect(mostCallsInATask(toGroup, () => type('7'))).toBeLessThan(matching('7').length / 4)
  const expected = [...'7012345689'].flatMap((last) => matching('7').filter((item) => item.endsWith(last)))
  expect(Array.from({length: list().itemCount}, (_, index) => list().itemAt(index)).join()).toBe(expected.join())
})

test('the groups of an early slice stay as they were shown', () => {
  const {type, list} = combobox({groups: groupBy(() => 'All')})
  type('7')
  const early = list()
  vi.runAllTimers()
  expect(early.rowAt(0).count).toBe(early.itemCount)
  expect(list().rowAt(0).count).toBe(matching('7').length)
})

test.each([
  ['7', 'item'],
  ['8', 'create'],
])('the text %s is looked for among the labels slice by slice, and the last row is of kind %s', (text, kind) => {
  const itemToString = vi.fn((item) => item)
  const {type, list} = combobox({items: [...items, '7'], itemToString, create: creatable(String)})
  vi.runAllTimers()
  expect(mostCallsInATask(itemToString, () => type(text))).toBeLessThan(matching(text).length / 4)
  expect(list().rowAt(list().rowCount - 1).kind).toBe(kind)
})

test('no timer outlives the widget', () => {
  const {type, disconnect} = combobox()
  type('7')
  expect(vi.getTimerCount()).toBe(1)
  disconnect()
  expect(vi.getTimerCount()).toBe(0)
})

const renaming = (renamed) => ({items, filter: matchText(), itemToString: (item) => (item === renamed ? 'Kiwi' : item)})

test('a search finds a label that was renamed just before it, and reads the labels in slices', () => {
  const {store, type, list} = combobox(renaming())
  vi.runAllTimers()
  const itemToString = vi.fn(renaming('Row 20000').itemToString)
  const most = mostCallsInATask(itemToString, () => {
    store.setOptions({...renaming(), itemToString})
    type('kiwi')
  })
  expect([list().itemCount, list().itemAt(0)]).toEqual([1, 'Row 20000'])
  expect(most).toBeLessThan(items.length / 4)
})

test('a label that is renamed while a query stands is found with no further key', () => {
  const {store, type, list} = combobox(renaming())
  type('kiwi')
  vi.runAllTimers()
  store.setOptions(renaming('Row 20000'))
  vi.runAllTimers()
  expect([list().itemCount, list().itemAt(0)]).toEqual([1, 'Row 20000'])
})

test('a new function that gives the same labels is checked in the background, and costs the next key nothing', () => {
  const {store, type, disconnect} = combobox(renaming())
  vi.runAllTimers()
  const itemToString = vi.fn(String)
  store.setOptions({...renaming(), itemToString})
  vi.runAllTimers()
  itemToString.mockClear()
  type('123')
  vi.runAllTimers()
  expect(itemToString.mock.calls.length).toBeLessThan(10)
  disconnect()
  store.setOptions(renaming())
  expect(vi.getTimerCount()).toBe(0)
})
