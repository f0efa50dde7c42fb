import fc from 'fast-check'
import {expect, test, vi} from 'vitest'
import {createActor} from 'xstate'
import {comboboxChart, creatable, createStore, groupBy, matchText, pickerActions} from '../src'
import {comboboxMachine} from '../src/machines'
import {installSteadyClock, mostCallsInATask} from './support/tasks'

const items = Array.from({length: 40_000}, (_, index) => `Row ${index}`)

installSteadyClock()

function combobox(options = {}) {
  const given = {items, filter: matchText(), ...options}
  const store = createStore(comboboxChart, given)
  const type = (inputValue) => store.send({type: 'input.change', inputValue})
  return {
    store,
    disconnect: store.connect(),
    type,
    add: (text) => type(store.getState().inputValue + text),
    send: (...types) => types.map((each) => store.send({type: each})),
    set: (changes) => store.setOptions({...given, ...changes}),
    list: () => store.getSnapshot().context.list,
  }
}

/** Enter has been pressed for a row that the search has yet to find. */
function withEnterWaiting(options) {
  const box = combobox({defaultHighlightedIndex: 0, ...options})
  box.type('39999')
  box.send('key.enter')
  expect(box.list().itemCount).toBe(0)
  return box
}

function outcomeOf({store}) {
  vi.runAllTimers()
  return store.getState()
}

test.each(['key.enter', 'key.end', 'key.up', 'key.pageUp', 'key.down', 'key.pageDown', 'key.home', 'selectAll.click'])(
  '%s leaves the search to its slices',
  (key) => {
    const itemToString = vi.fn(String)
    const box = combobox({itemToString, multiple: true, defaultHighlightedIndex: 0})
    box.type('39999')
    expect(mostCallsInATask(itemToString, () => box.send(key))).toBeLessThan(items.length / 10)
    const {highlightedIndex, selectedItems} = box.store.getState()
    expect(/enter|All/.test(key) ? selectedItems : [box.list().itemAt(highlightedIndex)]).toEqual(['Row 39999'])
  },
)

test('a key whose rows are there acts at once, and so does any key in a short list', () => {
  const long = combobox()
  long.type('7')
  long.send('key.down', 'key.down', 'key.up')
  expect(long.list().search().done).toBe(false)
  long.send('key.enter')
  expect(long.store.getState().selectedItem).toBe('Row 7')

  const short = combobox({items: items.slice(0, 10_000)})
  short.type('7')
  short.send('key.end', 'key.enter')
  expect(short.store.getState().selectedItem).toBe('Row 9997')
})

test('Enter waits only until its row is found', () => {
  const box = combobox({defaultHighlightedIndex: 0})
  box.type('9999')
  const search = box.list().search()
  box.send('key.enter')
  expect([outcomeOf(box).selectedItem, search.done]).toEqual(['Row 9999', false])
})

test('an edit in the middle of the text comes at once, after the key before it', () => {
  const box = withEnterWaiting({multiple: true})
  box.store.send({type: 'input.change', inputValue: '391999', caret: 3})
  expect(box.store.getState()).toMatchObject({selectedItems: ['Row 39999'], inputValue: '391999'})
})

test('a composition starts at once, in the text that Enter leaves', () => {
  const box = withEnterWaiting({multiple: true})
  box.store.send({type: 'input.change', inputValue: '39999か', composing: true})
  expect(box.store.getState()).toMatchObject({selectedItems: ['Row 39999'], inputValue: 'か'})
})

test.each([
  ['answers late', 50, ['Row 39999', 'Row 29999']],
  ['never answers', 1e6, ['Row 29999']],
])('a waiting key gives an owner who %s time to take the pick before it', (_, delay, asked) => {
  const onSelectedItemsChange = vi.fn(({selectedItems}) => setTimeout(box.set, delay, {selectedItems}))
  const box = withEnterWaiting({multiple: true, selectedItems: [], onSelectedItemsChange})
  box.add('29999')
  box.send('key.enter')
  vi.runAllTimers()
  expect(onSelectedItemsChange.mock.calls.map(([change]) => change.selectedItems)).toEqual([['Row 39999'], asked])
})

test('an action has its outcome at once, though its button would wait', () => {
  const box = combobox({multiple: true, confirm: true})
  const {toggleAll, confirm} = pickerActions(box.store)
  box.type('39999')
  toggleAll()
  expect(box.store.getSnapshot().context.draft.items()).toEqual(['Row 39999'])
  box.type('29999')
  box.send('selectAll.click')
  confirm()
  expect(box.store.getState().selectedItems).toEqual(['Row 39999', 'Row 29999'])
})

test.each([{type: 'call.closeMenu'}, {type: 'blur', cause: 'outside'}])(
  'the value is final straight after $type',
  (event) => {
    const {store} = withEnterWaiting()
    store.send(event)
    expect(store.getState()).toMatchObject({selectedItem: 'Row 39999', isOpen: false})
  },
)

test('a click is for the item that was under the pointer, though the rows have moved by its turn', () => {
  const box = combobox({multiple: true})
  box.type('77')
  box.send('key.end', 'key.enter')
  box.store.send({type: 'item.click', position: 1, index: 1})
  expect(outcomeOf(box).selectedItems).toEqual(['Row 39977', 'Row 177'])
})

test('Enter picks from items that arrive while it waits', () => {
  const box = withEnterWaiting()
  box.set({items: [...items.slice(0, 30_000), 'New 39999']})
  expect(outcomeOf(box).selectedItem).toBe('New 39999')
})

test.each([{inputValue: '12'}, {isOpen: false}, {disabled: true}])('a waiting Enter is dropped by %o', (changes) => {
  const onStateChange = vi.fn()
  const box = withEnterWaiting({onStateChange})
  box.set(changes)
  onStateChange.mockClear()
  expect(outcomeOf(box).selectedItem).toBe(null)
  expect(onStateChange.mock.calls.filter(([change]) => change.isOpen || change.selectedItem)).toEqual([])
})

test('a waiting Enter is for the last letter too, if the owner of the text accepts that late', () => {
  const box = combobox({inputValue: '', defaultHighlightedIndex: 0})
  box.type('9999')
  box.set({inputValue: '9999'})
  box.type('99990')
  box.send('key.enter')
  box.set({inputValue: '99990', items: [...items, 'Row 99990']})
  expect(outcomeOf(box).selectedItem).toBe('Row 99990')
})

test('unmounting drops the keys that wait, and their timer', () => {
  const box = withEnterWaiting()
  box.disconnect()
  expect(vi.getTimerCount()).toBe(0)
  box.store.connect()
  expect(outcomeOf(box).selectedItem).toBe(null)
})

test('a callback that throws does not hold up the keys behind', () => {
  const onSelectedItemChange = () => {
    throw new Error('From the callback')
  }
  const box = withEnterWaiting({onSelectedItemChange})
  box.add('!')
  expect(() => vi.runAllTimers()).toThrow('From the callback')
  expect(outcomeOf(box).inputValue).toBe('Row 39999!')
})

test('a store that is not connected has no slices to wait for, and finds the rows at once', () => {
  const store = createStore(comboboxChart, {items, filter: matchText()})
  for (const event of [{type: 'input.change', inputValue: '7'}, {type: 'key.end'}, {type: 'key.enter'}])
    store.send(event)
  expect(store.getState().selectedItem).toBe('Row 39997')
})

test('keys wait in a bare actor too', () => {
  const actor = createActor(comboboxMachine, {input: {id: 'bare', items, filter: matchText()}}).start()
  for (const event of [{type: 'input.change', inputValue: '7'}, {type: 'key.end'}, {type: 'key.enter'}])
    actor.send(event)
  expect(actor.getSnapshot().context.selection.items()).toEqual([])
  vi.runAllTimers()
  expect(actor.getSnapshot().context.selection.items()).toEqual(['Row 39997'])
})

test('any keys in the middle of searches end as they do when each search is waited for', {timeout: 120_000}, () => {
  const numbers = Array.from({length: 11_000}, (_, index) => `${11_000 - index}`)
  const moves = ['key.down', 'key.up', 'key.home', 'key.end', 'key.pageDown', 'key.pageUp']
  const events = fc.constantFrom(
    ...[...moves, 'key.enter', 'key.enter', 'key.enter', 'key.escape', 'selectAll.click'].map((type) => ({type})),
    ...[{type: 'key.end', extend: true}, {type: 'call.openMenu'}, {type: 'input.commit'}, {type: 'clear.click'}],
    ...['tab', 'outside'].map((cause) => ({type: 'blur', cause})),
  )
  const action = fc.oneof(events, events, fc.constantFrom('1', '7', '0', '23', '105'), fc.constant('Backspace'))
  const steps = fc.array(fc.tuple(action, fc.constantFrom(0, 0, 0, 1, 3)), {minLength: 3, maxLength: 10})
  const settings = fc.record({
    multiple: fc.boolean(),
    rank: fc.boolean(),
    defaultHighlightedIndex: fc.constantFrom(undefined, 0, 3),
    isItemDisabled: fc.constantFrom(undefined, (item) => item.length === 5 || item.endsWith('3')),
    groups: fc.constantFrom(
      undefined,
      undefined,
      groupBy((item) => item.at(-1)),
    ),
    create: fc.constantFrom(undefined, undefined, creatable(String)),
  })

  function play({rank, ...options}, first, keys, isPatient) {
    const picks = []
    const onPick = ({selectedItem, selectedItems}) => picks.push(selectedItems?.join() ?? selectedItem)
    const callbacks = {onSelectedItemChange: onPick, onSelectedItemsChange: onPick}
    const box = combobox({items: numbers, filter: matchText({rank}), ...options, ...callbacks})
    for (const [key, slices] of [[first, 0], ...keys]) {
      // As a page does, to which Backspace in an empty input is no edit.
      if (key === 'Backspace') box.send('match:foresee')
      if (key === 'Backspace') box.type(box.store.getState().inputValue.slice(0, -1))
      else if (typeof key === 'string') box.add(key)
      else box.store.send(key)
      if (isPatient) vi.runAllTimers()
      for (let slice = 0; slice < slices; slice++) vi.advanceTimersToNextTimer()
    }
    const {selectedItems, ...state} = outcomeOf(box)
    return {...state, picks}
  }

  const agrees = (...game) => void expect(play(...game, false)).toEqual(play(...game, true))
  fc.assert(fc.property(settings, fc.constantFrom('1', '77', '23'), steps, agrees), {
    numRuns: Number(process.env.MATCH_RUNS ?? 100),
    seed: Number(process.env.DETENT_SEED ?? 1),
  })
})
