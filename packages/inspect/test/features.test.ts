import {comboboxChart, comboboxMachine, creatable, createStore, matchText, remote, selectChart} from '@detent/core'
import {expect, test} from 'vitest'
import {createActor, createMachine} from 'xstate'
import {recentFirst} from '../../../apps/recipes/src/recent-first'
import {recorder, replay, stately} from '../src'
import {fruit, record, text} from './support/record'

const delivered = () => new Promise((resolve) => setTimeout(resolve, 5))

test.each([
  ['from the start', [recentFirst()], 1],
  ['that arrives later', [], 2],
])('the inspector draws the states of a feature %s', async (_, features, introductions) => {
  const messages = []
  const inspect = stately({send: (message) => messages.push(message)})
  const store = createStore(selectChart, {id: 'fruit', items: fruit, features, inspect})
  store.connect()
  store.setOptions({id: 'fruit', items: fruit, features: [recentFirst()], create: creatable(String)})
  for (const type of ['key.down', 'key.enter']) store.send({type})
  await delivered()
  const actors = messages.filter(({type}) => type === '@xstate.actor')
  expect(actors.map(({name}) => name)).toEqual(Array(introductions).fill('fruit'))
  const drawn = createMachine(JSON.parse(actors.at(-1).definition))
  expect(drawn.resolveState(messages.at(-1).snapshot).matches({recent: 'some', rows: 'ready'})).toBe(true)
})

test('a feature’s events and states are recorded, and a replay without it says what it lacks', () => {
  const options = {items: fruit, features: [matchText(), recentFirst(), creatable((label) => ({id: label, label}))]}
  const {send, tape, expectSameStates} = record(comboboxChart, options)
  send('key.up', 'key.enter', 'key.down', {type: 'recent:forget', origin: 'key'}, text('Kiwi'), 'key.enter')
  expect(expectSameStates().at(-1).state.selectedItem.label).toBe('Kiwi')
  expect(() => replay(tape.recording(), {items: fruit, filter: matchText()})).toThrow('recorded with features')
})

test('a bare actor is recorded too', () => {
  const tape = recorder()
  const input = {items: fruit, filter: matchText(), create: creatable((label) => ({id: label, label}))}
  const actor = createActor(comboboxMachine, {input, inspect: tape}).start()
  for (const event of [text('Kiwi'), {type: 'key.enter'}]) actor.send(event)
  expect(replay(tape.recording(), input).state.selectedItem.label).toBe('Kiwi')
})

test('so is an Enter that a bare actor holds for an answer, or for the rest of a long search', async () => {
  const loading = {source: remote(async () => ({items: fruit.slice(2, 3)}))}
  const searching = {
    items: Array.from({length: 300_000}, (_, at) => `Row ${at}`),
    filter: matchText(),
    defaultHighlightedIndex: 0,
  }
  for (const [input, typed] of [
    [loading, 'Banana'],
    [searching, 'Row 299999'],
  ]) {
    const tape = recorder()
    const actor = createActor(comboboxMachine, {input, inspect: tape}).start()
    for (const event of [text(typed), {type: 'key.enter'}]) actor.send(event)
    await expect.poll(() => actor.getSnapshot().context.selection.size).toBe(1)
    actor.stop()
    expect(replay(tape.recording(), input).state).toMatchObject({inputValue: typed, isOpen: false})
  }
})
