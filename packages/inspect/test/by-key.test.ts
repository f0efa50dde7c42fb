import {comboboxChart, comboboxMachine, commands, creatable, listboxChart, remote} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {createActor} from 'xstate'
import {replay} from '../src'
import {fruit, record, text} from './support/record'

const answered = () => new Promise((resolve) => setTimeout(resolve))

test('keys are recorded, through an item that comes late, a refused pick and a clearing', () => {
  const {store, send, tape, expectSameStates} = record(comboboxChart, {items: [], selectedKey: 2})
  store.setOptions({items: fruit, selectedKey: 2})
  send('key.down', 'key.down', 'key.enter')
  store.setOptions({items: fruit, selectedKey: null})
  const texts = expectSameStates().map(({state}) => state.inputValue)
  expect(texts).toEqual(['', 'Banana', 'Banana', 'Banana', 'Banana', ''])
  expect(tape.recording().steps[0]).toMatchObject({options: {selectedKey: 2}, context: {awaitedKeys: [2]}})
})

test('a replay has the items that `resolve` gave, and does not call it', async () => {
  const resolve = vi.fn(async () => [fruit[3]])
  const source = remote(async () => ({items: []}), {resolve})
  const {tape} = record(comboboxChart, {source, multiple: true, initialSelectedKeys: ['3', 9]})
  await answered()
  expect(replay(JSON.stringify(tape)).state.selectedItems).toEqual([fruit[3]])
  expect(resolve).toHaveBeenCalledTimes(1)
})

test('values that a separator or leaving ended replay without those options', () => {
  const create = creatable((value) => value, {separators: [';'], onLeave: true})
  const {send, expectSameStates} = record(comboboxChart, {items: [], multiple: true, create})
  send(text('a'), text('a;'), text('b'), 'blur')
  expect(expectSameStates({items: []}).at(-1).state.selectedItems).toEqual(['a', 'b'])
})

test('a replay of a palette runs no command', () => {
  const run = vi.fn()
  const {send, expectSameStates} = record(listboxChart, {items: fruit, features: [commands(run)]})
  send('commands:inputFound', 'key.down', 'key.enter')
  expect(expectSameStates().at(-1).value.commands).toBe('palette')
  expect(run.mock.calls).toEqual([[fruit[1]]])
})

test('a replay without `isItemLocked` says what it lacks', () => {
  const options = {items: fruit, initialSelectedKey: 0, isItemLocked: () => true}
  const {send, tape} = record(comboboxChart, options)
  send('clear.click')
  expect(() => replay(tape.recording(), {items: fruit})).toThrow('recorded with isItemLocked')
})

test('a persisted snapshot keeps a key that has no item', () => {
  const input = {items: fruit, multiple: true, initialSelectedKeys: [9, 1]}
  const actor = createActor(comboboxMachine, {input}).start()
  actor.send({type: 'call.selectItem', item: fruit[0]})
  const snapshot = JSON.parse(JSON.stringify(actor.getPersistedSnapshot()))
  expect(createActor(comboboxMachine, {input, snapshot}).getSnapshot().context.selection.keys()).toEqual([9, 1, 0])
})
