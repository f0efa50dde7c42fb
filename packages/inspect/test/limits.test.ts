import {comboboxChart, createStore, remote} from '@detent/core'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {recorder, replay} from '../src'

const items = ['Apple', 'Banana']
let warn

beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(() => warn.mockRestore())

function mount(tape, options) {
  const store = createStore(comboboxChart, {items, inspect: tape, ...options})
  const type = (...texts) => {
    for (const inputValue of texts) store.send({type: 'input.change', inputValue})
  }
  return {store, type, stop: store.connect()}
}

test('a full recorder warns once, and its recording replays and says how much it lacks', () => {
  const tape = recorder({maxSteps: 3})
  const {store, type} = mount(tape)
  type('a', 'b')
  expect(tape.recording()).not.toHaveProperty('missedSteps')
  expect(warn).not.toHaveBeenCalled()
  type('c', 'd')
  expect(store.getState().inputValue).toBe('d')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('`maxSteps` of 3')]])

  const replayed = replay(JSON.stringify(tape), {items})
  expect(replayed).toMatchObject({state: {inputValue: 'b'}, steps: {length: 3}, missedSteps: 2})
  expect(warn).toHaveBeenLastCalledWith(expect.stringContaining('missed the last 2 steps'))
})

test('by default it keeps 10,000 steps', () => {
  const tape = recorder()
  const {store} = mount(tape)
  for (let count = 0; count < 10_004; count++) store.send({type: 'menu.leave'})
  expect(tape.recording()).toMatchObject({steps: {length: 10_000}, missedSteps: 5})
})

test('long text fills it, and a short step does not slip in after the gap', () => {
  const tape = recorder({maxSize: 1000})
  mount(tape).type('a', 'x'.repeat(600), 'b')
  expect(tape.recording()).toMatchObject({steps: {length: 2}, missedSteps: 2})
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('`maxSize` of 1000'))
})

test('a list counts once, and each new one again', () => {
  const many = Array.from({length: 600}, (_, index) => `Item ${index}`)
  const tape = recorder({maxSize: 1000})
  const {store, type} = mount(tape, {items: many})
  type('a', 'b', 'c')
  expect(warn).not.toHaveBeenCalled()
  store.setOptions({items: many.slice(1)})
  expect(tape.recording().missedSteps).toBe(1)
})

test('remote items count too', async () => {
  const tape = recorder({maxSize: 500})
  const source = remote(async () => ({items: Array.from({length: 600}, (_, index) => `Item ${index}`)}))
  mount(tape, {source}).store.send({type: 'key.down'})
  await expect.poll(() => tape.recording().missedSteps).toBeGreaterThan(0)
})

test('a widget that mounts too late is named, and no other recording is given in its place', () => {
  const tape = recorder({maxSteps: 1})
  mount(tape, {id: 'first'})
  mount(tape, {id: 'late'})
  expect(() => tape.recording()).toThrow('full before the widget that was used last mounted')
  expect(() => tape.recording('late')).toThrow('full before any widget with the id “late” mounted')
  expect(tape.recording('first').steps).toHaveLength(1)
})

test('unmounting does not make a widget the one that was used last', () => {
  const tape = recorder()
  const [used, other] = [mount(tape), mount(tape)]
  used.type('a')
  used.stop()
  other.stop()
  expect(replay(tape.recording(), {items}).state.inputValue).toBe('a')
})

test.each([0, -1, Number.NaN, '5', null])('a limit of %s is refused', (maxSteps) => {
  expect(() => recorder({maxSteps})).toThrow('`maxSteps` must be a number from 1 to Infinity')
})
