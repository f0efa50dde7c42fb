import {creatable, groupBy, matchText, stateOf} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {combobox, fruit, numbered, startsWith} from './support/drive'
import {installSteadyClock} from './support/tasks'

installSteadyClock()

const labelsIn = ({context: {list}}) => Array.from({length: list.rowCount}, (_, at) => list.rowAt(at).label)

test('a preview of other items leaves a long search as it is, and starts no work', () => {
  const itemToString = vi.fn(String)
  const options = {items: numbered(100_000), itemToString, filter: matchText()}
  const box = combobox(options).type('99999')
  vi.runAllTimers()
  const {list} = box.context()
  box.store.preview({...options, items: options.items.map((item) => `Other ${item}`)})
  itemToString.mockClear()
  box.send('key.down options.change')
  vi.runAllTimers()
  expect([box.context().list === list, box.highlighted()]).toEqual([true, 'Row 99999'])
  expect(itemToString.mock.calls.length).toBeLessThan(10)
})

test.each([
  ['other items', {items: ['Avocado']}],
  ['other labels', {itemToString: (item) => `${item}!`}],
  ['a label that differs further down', {itemToString: (item) => (item === 'Banana' ? 'Apfel' : item)}],
  ['another matcher', {filter: matchText({mode: 'startsWith'})}],
  ['a filter function', {filter: startsWith}],
  ['another language', {locale: 'tr'}],
  ['another text', {inputValue: 'ch'}],
  ['groups', {groups: groupBy((item) => item[0], {collapsible: true})}],
  ['a create row', {create: creatable(String)}],
])('a widget goes on as if %s had never been previewed', (_, changes) => {
  const options = {items: fruit, filter: matchText()}
  function seenWith(preview) {
    const box = combobox(options)
    return ['ap', 'an', '', 'apf'].map((text) => {
      preview(box.store)
      const [{list}, labels] = [box.context(), box.labels()]
      box.send('search.progress')
      const isSameList = box.context().list === list
      box.type(text)
      preview(box.store)
      return [labels, isSameList, box.send('key.down').highlighted(), box.store.getSnapshot().value]
    })
  }
  expect(seenWith((store) => labelsIn(store.preview({...options, ...changes})))).toEqual(seenWith(() => {}))
})

test('a preview of an owner’s late answer leaves the widget its own list', () => {
  const options = {items: fruit, filter: matchText(), inputValue: ''}
  const box = combobox(options).type('ch')
  const {whole} = box.context()
  expect(labelsIn(box.store.preview({...options, inputValue: 'ch', items: ['Chive', 'Fig']}))).toEqual(['Chive'])
  expect(box.context().lists.whole()).toBe(whole)
  expect(box.set({inputValue: 'ch'}).labels()).toEqual(['Cherry'])
})

test('options that have been previewed are not searched again when they are set, and keep their rows', () => {
  const filter = vi.fn(startsWith)
  const {store, context} = combobox({filter}).type('a')
  const options = {items: ['Avocado', 'Fig'], filter}
  const shown = store.preview(options)
  filter.mockClear()
  store.setOptions(options)
  expect([filter.mock.calls, stateOf(shown)]).toEqual([[], store.getState()])
  expect(context().list).toBe(shown.context.list)
})

test('options with nothing new but their callbacks keep the snapshot, and the latest callback is called', () => {
  const [first, latest] = [vi.fn(), vi.fn()]
  const box = combobox({items: fruit})
  box.store.setOptions({items: fruit, onIsOpenChange: first})
  const [snapshot, next] = [box.store.getSnapshot(), {items: fruit, onIsOpenChange: latest}]
  expect(box.store.preview(next)).toBe(snapshot)
  box.send('key.down')
  box.store.preview(next)
  box.store.setOptions(next)
  box.send('key.escape')
  expect([first, latest].map(({mock}) => mock.calls.map(([{isOpen}]) => isOpen))).toEqual([[true], [false]])
})

test('the same options are previewed afresh when an array in them has been changed in place', () => {
  const options = {items: ['Apple'], multiple: true, selectedKeys: []}
  const {store} = combobox(options)
  store.setOptions(options)
  options.items.push('Banana')
  expect(labelsIn(store.preview({...options}))).toEqual(['Apple', 'Banana'])
  store.setOptions({...options})
  options.selectedKeys.push('Banana')
  expect(stateOf(store.preview({...options})).selectedItems).toEqual(['Banana'])
})

test('an option that is left out, or a callback that is taken away, is news', () => {
  const onIsOpenChange = vi.fn()
  const box = combobox({items: fruit})
  for (const next of [{readOnly: true, onIsOpenChange}, {onIsOpenChange}, {onIsOpenChange: undefined}]) {
    const options = {items: fruit, ...next}
    box.store.preview(options)
    box.store.setOptions(options)
  }
  box.send('key.down')
  expect([box.store.getState().isOpen, onIsOpenChange.mock.calls]).toEqual([true, []])
})
