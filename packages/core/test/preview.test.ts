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
