import {comboboxChart, creatable, matchText, remote} from '@detent/core'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {replay} from '../src'
import {checksumOf} from '../src/recording/format'
import {fruit, record, text} from './support/record'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const after = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const paste = (pasted) => ({type: 'input.paste', texts: pasted.split(', '), text: pasted})
const contextsIn = (tape) => tape.recording().steps.flatMap(({context}) => context ?? [])
const labelsOf = ({state}) => state.selectedItems.map(({label}) => label)
const filtered = {items: fruit, filter: matchText()}

const create = creatable(async (label) => {
  await after(label === 'Fig' ? 50 : 10)
  if (label === 'Nut') throw new Error('No nuts')
  return {id: label, label}
})

const source = remote(async ({query}) => {
  await after(10)
  return {items: fruit.filter(({label}) => label.toLowerCase().includes(query))}
})

test('creations that run side by side are replayed, with the one that failed', async () => {
  const {tape, send, expectSameStates} = record(comboboxChart, {...filtered, multiple: true, create})
  send(text('Fig'), 'key.enter', text('Nut'), 'key.enter', paste('Lime, apple'))
  await vi.runAllTimersAsync()
  expect(labelsOf(expectSameStates(filtered).at(-1))).toEqual(['Fig', 'Lime', 'Apple'])
  expect(contextsIn(tape)).toEqual([
    {creatingTexts: ['Fig']},
    {creatingTexts: ['Fig', 'Nut']},
    {creatingTexts: ['Fig', 'Nut', 'Lime', 'apple']},
    {creatingTexts: ['Nut', 'Lime', 'apple']},
    {creatingTexts: ['Lime', 'apple']},
    {creatingTexts: [], failedTexts: ['Nut']},
  ])
})

test('a paste that asked a remote source is replayed with no server', async () => {
  const {send, expectSameStates} = record(comboboxChart, {source, create, multiple: true})
  send(paste('banana, Lime'))
  await vi.runAllTimersAsync()
  expect(expectSameStates({}).at(-1).state.selectedItems).toEqual([fruit[2], {id: 'Lime', label: 'Lime'}])
})

test('an Enter that came before a remote answer is replayed where it took effect', async () => {
  const {send, expectSameStates} = record(comboboxChart, {source})
  send(text('cherry'), 'key.enter')
  await vi.runAllTimersAsync()
  const steps = expectSameStates({})
  const enter = steps.findIndex(({event}) => event.type === 'key.enter')
  expect(steps[enter - 1].event.report.status).toBe('loaded')
  expect(steps[enter].state.selectedItem).toEqual(fruit[3])
})

test('a completion, a draft and the active tag are recorded as they change', () => {
  const options = {...filtered, multiple: true, confirm: true, autocomplete: 'both'}
  const {tape, send, expectSameStates} = record(comboboxChart, options)
  send({...text('ch'), appended: true}, 'key.enter', 'key.confirm', {type: 'tag.enter', to: 0})
  expectSameStates()
  expect(contextsIn(tape)).toEqual([
    {completion: 'erry'},
    {draftItems: [3]},
    {completion: '', draftItems: null},
    {activeTag: 0},
  ])
})

describe('a recording of this version is reported', () => {
  function recordingOfDraft() {
    const {tape, send} = record(comboboxChart, {...filtered, multiple: true, confirm: true})
    send(text('an'), 'key.down', 'key.enter')
    return tape.recording()
  }

  test('where only its draft differs', () => {
    expect(() => replay(recordingOfDraft(), {items: fruit, filter: () => true})).toThrow(
      'differs at step 3, `key.enter`: `draftItems` is ["Apple (0)"], where ["Banana (2)"] was recorded',
    )
  })

  test('where a state was altered, and the checksum with it', () => {
    const altered = recordingOfDraft()
    altered.steps[1].state.inputValue = 'ap'
    expect(() => replay({...altered, checksum: checksumOf(altered)}, filtered)).toThrow('differs at step 1')
  })

  test('where it is passed off as version 1', () => {
    expect(() => replay({...recordingOfDraft(), version: 1}, filtered)).toThrow('do not match its checksum')
  })
})
