import {comboboxChart, createStore, grid, listboxChart, matchText, mentions, remote, tree} from '@detent/core'
import {expect, test} from 'vitest'
import {createMachine} from 'xstate'
import {replay, stately} from '../src'
import {fruit, record, text} from './support/record'

const key = (type) => ({type, origin: 'key'})

/** Items with no ids that know their parents, so that none can be written as JSON or told from a copy. */
function branch(label, ...children) {
  const item = {label, children}
  for (const child of children) child.parent = item
  return item
}
const plants = [branch('Fruit', branch('Pome', branch('Apple'), branch('Pear')), branch('Fig')), branch('Nut')]
const nested = tree({children: (item) => item.children})

test('a tree’s recording numbers its nested items, and is refused for another tree', () => {
  const options = {items: plants, multiple: true, filter: matchText(), features: [nested]}
  const {send, tape, expectSameStates} = record(comboboxChart, {
    ...options,
    initialSelectedItems: [plants[0].children[1]],
  })
  send('key.down', 'key.up', key('tree:forward'), 'key.enter', text('pea'), 'key.up', 'key.enter')
  expect(
    expectSameStates(options)
      .at(-1)
      .state.selectedItems.map(({label}) => label),
  ).toEqual(['Fig', 'Apple'])
  expect(tape.recording()).toMatchObject({featureItems: {count: 4}, otherItems: []})
  const pruned = tree({children: (item) => item.children.slice(1)})
  expect(() => replay(tape.recording(), {...options, features: [pruned]})).toThrow('its `features` listed 4 more')
})

test('a grid’s moves replay', () => {
  const {send, expectSameStates} = record(listboxChart, {items: fruit, features: [grid({columns: 2})]})
  send('focus', key('grid:forward'), 'key.down', 'key.enter')
  expect(expectSameStates().at(-1).state.selectedItem.label).toBe('Cherry')
})

test('mentions replay with their carets, and ask no source again', async () => {
  let requests = 0
  const source = remote(async () => ({items: [{id: ++requests, label: 'Lima'}]}), {debounce: 0})
  const options = {items: fruit, filter: matchText(), features: [mentions({triggers: {'@': {}, '#': {source}}})]}
  const {send, store, expectSameStates} = record(comboboxChart, options)
  send(text('a z'), {...text('a @bz'), caret: 4}, 'key.enter', text('a @Banana z #'))
  await expect.poll(() => store.getState().highlightedIndex).toBe(0)
  send('key.enter')
  expect([expectSameStates().at(-1).state.inputValue, requests]).toEqual(['a @Banana z #Lima ', 1])
})

test.each([
  [nested, plants, ['key.down', text('a')], {tree: 'searching'}],
  [grid({columns: 2}), fruit, ['key.down'], {grid: 'onCell'}],
  [mentions({triggers: ['@']}), fruit, [text('@'), 'key.escape'], {mentions: 'dismissed'}],
])('the inspector draws the states of each shape (%#)', async (feature, items, events, value) => {
  const messages = []
  const inspect = stately({send: (message) => messages.push(message)})
  const store = createStore(comboboxChart, {items, filter: matchText(), features: [feature], inspect})
  store.connect()
  for (const event of events) store.send(typeof event === 'string' ? {type: event} : event)
  await expect.poll(() => messages.at(-1)?.snapshot?.value).toMatchObject(value)
  const drawn = createMachine(JSON.parse(messages.find(({type}) => type === '@xstate.actor').definition))
  expect(drawn.resolveState(messages.at(-1).snapshot).matches(value)).toBe(true)
})
