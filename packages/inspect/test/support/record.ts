import {createStore} from '@detent/core'
import {expect} from 'vitest'
import {recorder, replay} from '../../src'

export const fruit = ['Apple', 'Apricot', 'Banana', 'Cherry'].map((label, id) => ({id, label}))

/** A live widget, and the check that its recording replays through the very states that it went through. */
export function record(chart, options) {
  const tape = recorder()
  const store = createStore(chart, {...options, inspect: tape})
  const seen = [{state: store.getState(), value: store.getSnapshot().value}]
  store.onStep(({after}) => seen.push({state: chart.stateOf(after), value: after.value}))
  const stop = store.connect()
  function expectSameStates(replayOptions = options) {
    const {steps} = replay(JSON.stringify(tape), replayOptions)
    expect(steps.map(({state, value}) => ({state, value}))).toEqual(seen)
    return steps
  }
  const send = (...events) => {
    for (const event of events) store.send(typeof event === 'string' ? {type: event} : event)
  }
  return {tape, store, send, stop, expectSameStates}
}

export const letter = (key) => ({type: 'key.character', key})
export const text = (inputValue) => ({type: 'input.change', inputValue})
