import {
  comboboxChart,
  creatable,
  createStore,
  groupBy,
  listboxChart,
  matchText,
  remote,
  selectChart,
  tagGroupChart,
} from '@detent/core'
import fc from 'fast-check'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {recorder, replay} from '../src'
import {fruit, letter, record, text} from './support/record'

afterEach(() => vi.useRealTimers())

test('a pause that emptied the typeahead is replayed without waiting', () => {
  vi.useFakeTimers()
  const {send, expectSameStates} = record(selectChart, {items: fruit})
  send(letter('a'))
  vi.advanceTimersByTime(600)
  send(letter('b'), 'key.enter')
  const steps = expectSameStates()
  expect(steps[2].event).toEqual({type: 'timer', region: 'typeahead'})
  expect(steps.at(-1).state.selectedItem).toBe(fruit[2])
  expect(vi.getTimerCount()).toBe(0)
})

test('controlled options are replayed as the parent set them, and no callback is called', () => {
  const onSelectedItemChange = vi.fn(({selectedItem}) => {
    if (selectedItem.label !== 'Apricot') store.setOptions({...options, selectedItem})
  })
  const options = {items: fruit, selectedItem: null, onSelectedItemChange}
  const {store, send, expectSameStates} = record(comboboxChart, options)
  send('key.down', 'key.enter', 'key.down', 'key.down', 'key.enter')
  store.setOptions({items: fruit, selectedItem: fruit[3], disabled: true})
  store.setOptions({items: fruit, selectedItem: fruit[3]})
  send('key.down')
  expect(expectSameStates().at(-1).state).toMatchObject({inputValue: 'Cherry', isOpen: true})
  expect(onSelectedItemChange).toHaveBeenCalledTimes(2)
})

test('items that the parent filters and makes afresh are still not copied into the recording', () => {
  const onInputValueChange = ({inputValue}) =>
    store.setOptions({items: structuredClone(fruit).filter(({label}) => label.includes(inputValue))})
  const {store, tape, send, expectSameStates} = record(comboboxChart, {items: fruit, onInputValueChange})
  send(text('an'), 'key.down', 'key.enter')
  expect(expectSameStates().at(-1).state.selectedItem).toBe(fruit[2])
  expect(JSON.stringify(tape)).not.toContain('Cherry')
  expect(tape.recording().otherItems).toEqual([])
})

test('remote answers, pages and failures are replayed with no server', async () => {
  vi.useFakeTimers()
  const load = vi.fn(async ({query, cursor = 0}) => {
    if (query === 'x') throw new Error('Offline')
    return {items: fruit.slice(cursor, cursor + 2), cursor: cursor ? undefined : 2}
  })
  const {send, expectSameStates} = record(comboboxChart, {source: remote(load)})
  for (const event of [text('x'), text('a'), 'key.down', 'key.end', 'key.enter']) {
    send(event)
    await vi.advanceTimersByTimeAsync(300)
  }
  const steps = expectSameStates({})
  expect(steps.at(-1).state.selectedItem).toEqual(fruit[3])
  expect(steps.find(({event}) => event.report?.error).event.report.error.message).toBe('Offline')
  expect(load).toHaveBeenCalledTimes(3)
})

test('created items, and a creation that failed, are replayed without calling toItem', async () => {
  const create = creatable(async (label) => (label === 'Nut' ? Promise.reject(new Error('No nuts')) : {label}))
  const options = {items: fruit, multiple: true, filter: matchText()}
  const {store, send, expectSameStates} = record(comboboxChart, {...options, create})
  for (const label of ['Nut', 'Fig']) {
    send(text(label), 'key.down', 'key.enter')
    await new Promise((resolve) => setTimeout(resolve))
  }
  send({type: 'call.selectItem', item: fruit[0]})
  send({type: 'call.removeSelectedItem', item: store.getState().selectedItems[0]})
  const steps = expectSameStates(options)
  expect(steps.map(({value}) => value.rows)).toContain('creationFailed')
  expect(steps.slice(-2).map(({state}) => state.selectedItems)).toEqual([[{label: 'Fig'}, fruit[0]], [fruit[0]]])
})

test('a search that came in slices is replayed in the same slices, however fast the machine', () => {
  const found = []
  const slow = {found, done: false, advance() {}, rangesIn: () => []}
  const filter = {signature: 'slow', createIndex: () => ({prepare: () => false, search: () => slow})}
  const {send, expectSameStates} = record(comboboxChart, {items: fruit, filter, defaultHighlightedIndex: 0})
  send(text('ap '))
  found.push(0)
  send('search.progress', 'key.up')
  found.push(1)
  slow.done = true
  send('search.progress', 'key.down')
  const steps = expectSameStates({items: fruit, filter: matchText()})
  expect(steps.map(({state}) => state.highlightedIndex)).toEqual([0, -1, 0, 0, 0, 1])
})

test('typeahead that finds a far row some tasks later is replayed in the same steps', () => {
  vi.useFakeTimers()
  const items = [...Array.from({length: 20_000}, (_, index) => `Row ${index}`), 'Zug']
  const {send, expectSameStates} = record(selectChart, {items})
  send(letter('z'))
  vi.advanceTimersByTime(100)
  send('key.enter')
  expect(expectSameStates().map(({state}) => state.highlightedIndex)).toEqual([-1, -1, 20_000, -1])
})

test('a tag group is replayed too', () => {
  const {send, expectSameStates} = record(tagGroupChart, {initialItems: ['a', 'b']})
  send({type: 'call.addItem', item: 0}, 'tag.first', 'tag.delete')
  expect(expectSameStates().at(-1).state.items).toEqual(['b', 0])
})

test('selecting all of 100,000 items makes a small recording', () => {
  const items = Array.from({length: 100_000}, (_, index) => `Item ${index}`)
  const {tape, send} = record(listboxChart, {items, multiple: true, maxSelected: Infinity})
  send('key.selectAll')
  expect(JSON.stringify(tape).length).toBeLessThan(1000)
  expect(replay(tape.recording(), {items}).state.selectedItems).toHaveLength(100_000)
})

test('any walk through any picker replays to the same states', () => {
  const keys = ['down', 'up', 'home', 'end', 'enter', 'space', 'escape', 'selectAll'].map((key) => `key.${key}`)
  const event = fc.oneof(
    fc.constantFrom(...keys, 'blur', 'toggle.click', 'clear.click', 'confirm.click', 'tag.deleteLast', 'call.reset'),
    fc.constantFrom(text('a'), text('apr'), text('new'), text(''), letter('a'), letter('c')),
    fc.constantFrom('input.commit', 'input.acceptCompletion', {...text('ap'), appended: true}, text('cherry')),
    fc.constantFrom({type: 'input.fill', inputValue: 'Banana'}, {type: 'form.change', items: [], inputValue: 'Fig'}),
    fc.constantFrom({type: 'tag.enter', to: 0}, {type: 'input.paste', texts: ['Fig', 'apple'], text: 'Fig, apple'}),
    fc.record({type: fc.constantFrom('item.click', 'item.hover'), position: fc.nat(5), extend: fc.boolean()}),
  )
  const optional = {
    multiple: fc.boolean(),
    confirm: fc.boolean(),
    allowCustomText: fc.boolean(),
    defaultHighlightedIndex: fc.nat(2),
    autocomplete: fc.constant('both'),
    filter: fc.constant(matchText()),
    groups: fc.constant(groupBy(({label}) => label[0], {collapsible: true, selectable: true})),
    create: fc.constant(creatable((label) => ({id: label, label}))),
    isItemDisabled: fc.constant(({id}) => id === 1),
  }
  const charts = fc.constantFrom(selectChart, comboboxChart, listboxChart)
  const walks = fc.array(event, {minLength: 10, maxLength: 25})
  const replays = fc.property(charts, fc.record(optional, {requiredKeys: []}), walks, (chart, options, events) => {
    const {send, stop, expectSameStates} = record(chart, {items: fruit, ...options})
    send(...events)
    stop()
    expectSameStates()
  })
  fc.assert(replays, {seed: 1, numRuns: 100})
})

describe('a recorder', () => {
  test('that several widgets share keeps them apart', () => {
    const tape = recorder()
    const [first] = [selectChart, listboxChart].map((chart, index) => {
      const store = createStore(chart, {id: `widget-${index}`, items: fruit, inspect: tape})
      store.connect()
      return store
    })
    first.send({type: 'key.down'})
    expect(tape.recording()).toMatchObject({widget: 'select', steps: {length: 2}})
    expect(tape.recording('widget-1')).toMatchObject({widget: 'listbox', steps: {length: 1}})
    expect(() => tape.recording('other')).toThrow('no widget with the id “other” has mounted')
  })

  test('names an item that is not JSON, and leaves the widget working', () => {
    const {tape, store, send} = record(selectChart, {items: fruit})
    send({type: 'call.selectItem', item: {id: 10n, label: 'Big'}})
    expect(store.getState().selectedItem.label).toBe('Big')
    expect(() => tape.recording()).toThrow('“Big” cannot be recorded')
  })
})

describe('a recording', () => {
  const options = {items: fruit, filter: matchText()}
  const {tape, send, stop} = record(comboboxChart, options)
  send(text('ch'), 'key.down', 'key.enter')
  stop()
  const good = tape.recording()

  test.each([
    ['is cut short', JSON.stringify(good).slice(0, -20), 'damaged, and is not valid JSON'],
    ['is something else', {steps: []}, 'has no `"format": "detent-recording"`'],
    ['is nothing', null, 'has no `"format"'],
    ['has no version', {...good, version: undefined}, 'damaged: its `version` is undefined'],
    ['is newer', {format: good.format, version: 6}, 'newer format version 6, and this release reads 5'],
    ['has no steps', {...good, steps: 'none'}, 'damaged: `steps` is missing or wrong'],
    ['has lost a step', {...good, steps: good.steps.slice(0, -1)}, 'do not match its checksum'],
  ])('is refused if it %s', (_, recording, cause) => {
    expect(() => replay(recording, options)).toThrow(cause)
  })

  test.each([
    ['fewer', fruit.slice(1), 'the widget mounted with 4, and `items` has 3'],
    ['no', undefined, 'the widget mounted with 4, and `items` has 0'],
    ['reordered', fruit.toReversed(), 'their keys, labels or order differ'],
    ['relabelled', fruit.with(0, {id: 0, label: 'Avocado'}), 'their keys, labels or order differ'],
  ])('is refused for %s items', (_, items, cause) => {
    expect(() => replay(good, {...options, items})).toThrow(`made for other items: ${cause}`)
  })

  test('survives a store that reorders its keys', () => {
    const reordered = Object.fromEntries(Object.entries(good).reverse())
    expect(replay(reordered, options).state.selectedItem).toBe(fruit[3])
  })

  test('says where the replay differs, and what it was not given', () => {
    expect(() => replay(good, {items: fruit})).toThrow(
      'differs at step 3, `key.enter`: `selectedItem` is "Apple (0)", where "Cherry (3)" was recorded. It was recorded with filter,',
    )
    expect(replay(good, {items: fruit}, {verify: false}).state.selectedItem).toBe(fruit[0])
  })
})
