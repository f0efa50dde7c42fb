import * as core from '@detent/core'
import {expect, test, vi} from 'vitest'
import {combobox, fruit, promisesSettled, select} from './support/drive'

const {appendRow, creatable, featureChart, featureData, groupBy, matchText, remote, tell, when} = core

const opens = featureData('opens', 0)
const counting = () => ({
  id: 'opens',
  // Made anew each time, which a feature with an id may do.
  chart: featureChart({
    actions: {'opens:count': opens.change((count) => count + 1)},
    states: {
      opens: {initial: 'never', on: {opened: {target: '.ever', actions: 'opens:count'}}, states: {never: {}, ever: {}}},
    },
  }),
})

test('Detent’s own features work in `features`, in any order, and take the place of their options', async () => {
  const features = [creatable(String), false, groupBy(() => 'Fruit'), null, matchText()]
  const box = combobox({features, groups: groupBy(() => 'Replaced')})
  expect(box.type('ban').labels()).toEqual(['Fruit', 'Banana', 'Create “ban”'])
  const cities = combobox({items: undefined, features: [remote(async () => ({items: ['Oslo']}))]}).send('key.down')
  await promisesSettled()
  expect(cities.labels()).toEqual(['Oslo'])
})

test.each([
  [{}, '`features` must be an array, not object'],
  [[matchText], '`features` holds a function. Call each one'],
  [[counting(), counting()], '“opens” twice'],
  [[groupBy(String), groupBy(String)], '“groups” twice'],
])('features %# are refused, with the cause', (features, cause) => {
  expect(() => select({features})).toThrow(cause)
})

test('a guard or an action whose name is taken is refused, with the name', () => {
  const taken = featureChart({guards: {canOpen: when(() => false)}, states: {}})
  expect(() => select({features: [{chart: taken}]})).toThrow(/`canOpen`.*already/)
})

test('a feature’s states come and go with it, while the others stay, and writing it anew changes nothing', () => {
  const picker = select().send('key.end')
  const {value} = picker.store.getSnapshot()
  expect(picker.set({features: [counting()]}).store.getSnapshot().value).toEqual({...value, opens: 'never'})
  picker.send('key.escape key.end')
  const onStep = vi.fn()
  picker.store.onStep(onStep)
  picker.set({features: [counting()]})
  expect([onStep.mock.calls, picker.isIn({opens: 'ever'}), opens.of(picker.context())]).toEqual([[], true, 1])
  expect(picker.set({features: []}).store.getSnapshot().value).toEqual(value)
  expect(picker.highlighted()).toBe('Cherry')
})

test('a picker that loses `create` in the middle of a creation is ready again', () => {
  const box = combobox({items: [], create: creatable(() => new Promise(() => {}))})
    .type('Kiwi')
    .send('key.enter')
  expect([box.isIn({rows: 'creating'}), box.parts().menu['aria-busy']]).toEqual([true, true])
  box.set({create: undefined})
  expect([box.isIn({rows: 'ready'}), box.parts().menu['aria-busy'], box.text()]).toEqual([true, undefined, 'Kiwi'])
})

test('a feature with an id connects once, though its function is new on each render', () => {
  const log = []
  const inline = () => ({features: [{id: 'log', connect: () => log.push('start') && (() => log.push('stop'))}]})
  select(inline()).set(inline()).set(inline()).set({features: []})
  expect(log).toEqual(['start', 'stop'])
})

test('a feature’s transition is tried before the chart’s own, which is taken where its guard fails', () => {
  const run = vi.fn()
  const chart = featureChart({
    guards: {'run:isCherry': when((_, {row}) => row.item === 'Cherry')},
    actions: {'run:close': tell(() => ({type: 'call.closeMenu'})), 'run:run': ({event}) => run(event.row.item)},
    states: {selection: {states: {choice: {on: {chosen: {guard: 'run:isCherry', actions: ['run:run', 'run:close']}}}}}},
  })
  const picker = select({features: [{chart}]}).send('key.end key.enter')
  expect([run.mock.calls, picker.selected(), picker.isOpen()]).toEqual([[['Cherry']], [], false])
  expect(picker.send('key.home key.enter').selected()).toEqual(['Apple'])
})

test('a feature adds a row that the highlight can rest on, and changes descriptors', () => {
  const lists = new WeakMap()
  const row = (position) => ({kind: 'create', key: 'more', label: 'More', text: '', position})
  const more = {
    arrange: (list) => lists.get(list) ?? lists.set(list, appendRow(list, row(list.rowCount))).get(list),
    rulesOfRow: (_, {key}) => (key === 'more' ? {canHighlight: true} : undefined),
    describeRow: (_, {key}) => (key === 'more' ? {'data-more': ''} : undefined),
    describePart: (_, part, {role}) => (part === 'menu' ? {'data-was': role, role: 'grid'} : undefined),
  }
  const picker = select({features: [more]}).send('key.end')
  expect([picker.labels(), picker.highlighted(), picker.row(4)['data-more']]).toEqual([[...fruit, 'More'], 'More', ''])
  expect(picker.parts().menu).toMatchObject({role: 'grid', 'data-was': 'listbox'})
})

test('a feature’s event says what it is', () => {
  const chart = featureChart({
    states: {highlight: {on: {'jump:to': {target: '.keyboard', actions: 'highlightTarget'}}}},
  })
  const picker = select({features: [{chart}]}).send('key.down')
  expect(picker.send('jump:to', {index: 2, origin: 'key'}).effects('scroll')).toEqual([
    {type: 'scroll', movesPage: true},
  ])
  expect(picker.send('jump:to', {index: 3}).effects('scroll')).toEqual([{type: 'scroll', movesPage: false}])
})

test('every event that a program or a page can send has an origin', () => {
  const amongRegions = 'opened closed typed sought queried completed rehighlighted moved chosen picked override unmount'
  const events = [...core.selectMachine.events, ...core.tagGroupMachine.events].filter(
    (type) => !type.startsWith('xstate.'),
  )
  expect(new Set(events.filter((type) => core.originOf({type}) === 'chart'))).toEqual(new Set(amongRegions.split(' ')))
})
