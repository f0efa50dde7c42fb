import {comboboxChart, createStore, remote, selectChart, tagGroupChart} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {stately} from '../src'

const many = Array.from({length: 10_000}, (_, id) => ({id, label: `Place ${id}`, secret: 'not a label'}))
const bytes = (message) => Buffer.byteLength(JSON.stringify(message))
const delivered = () => new Promise((resolve) => setTimeout(resolve, 5))

function watch(chart, options) {
  const messages = []
  const store = createStore(chart, {...options, inspect: stately({send: (message) => messages.push(message)})})
  return {store, messages, stop: store.connect()}
}

async function expectSmall(messages) {
  await delivered()
  const steps = messages.filter(({type}) => type !== '@xstate.actor')
  expect(steps.length).toBeGreaterThan(2)
  expect(Math.max(...steps.map(bytes))).toBeLessThan(5000)
  expect(JSON.stringify(messages)).not.toContain('not a label')
}

test('10,000 items, all selected, make small messages that hold only labels', async () => {
  const {store, messages} = watch(selectChart, {items: many, multiple: true, initialSelectedItems: many})
  store.send({type: 'key.down'})
  store.send({type: 'call.setSelectedItems', items: many.slice(1)})
  await expectSmall(messages)
  expect(messages.at(-1).event.items).toEqual([...[1, 2, 3, 4, 5].map((id) => `Place ${id}`), '… 9994 more'])
  expect(messages.at(-1).snapshot).toMatchObject({value: {popup: 'open'}, context: {selection: {size: 9999}}})
})

test('so do 10,000 tags', async () => {
  const {store, messages} = watch(tagGroupChart, {initialItems: many})
  store.send({type: 'call.addItem', item: {id: -1, label: 'New', secret: 'not a label'}})
  await expectSmall(messages)
})

test('so do remote pages, which come from a chart of their own under the widget', async () => {
  const source = remote(async () => ({items: many, cursor: {after: 'x'.repeat(20_000)}}))
  const {store, messages} = watch(comboboxChart, {id: 'places', source})
  store.send({type: 'key.down'})
  await expect.poll(() => store.getSnapshot().context.list.itemCount).toBe(10_000)
  await expectSmall(messages)
  const [widget, child, ...others] = messages.filter(({type}) => type === '@xstate.actor')
  expect([widget.name, child.name, child.parentId, others]).toEqual(['places', 'places-remote', widget.sessionId, []])
})

test('so do long labels and long text in a script of three bytes a letter', async () => {
  const items = many.slice(0, 20).map(({id}) => `${'東'.repeat(5000)}${id}`)
  const {store, messages} = watch(comboboxChart, {items, multiple: true, confirm: true, initialSelectedItems: items})
  store.send({type: 'input.change', inputValue: '京'.repeat(50_000)})
  store.send({type: 'item.click', index: 0})
  store.send({type: 'input.paste', texts: items})
  await expectSmall(messages)
  expect(messages.at(-1).snapshot.context.inputValue).toMatch(/^京+…$/)
})

test('widgets that share an inspector have different names', async () => {
  const send = vi.fn()
  for (const name of [undefined, undefined, 'Basket']) {
    createStore(selectChart, {id: 'fruit', items: [], inspect: stately({send, name})}).connect()
  }
  await delivered()
  expect(send.mock.calls.flatMap(([{name}]) => name ?? [])).toEqual(['fruit', 'fruit (2)', 'Basket'])
})

/** By the name of each chart, the status that an inspector was last told. */
async function statusesIn(messages) {
  await delivered()
  const latest = (id) => messages.findLast(({sessionId, snapshot}) => snapshot && sessionId === id).snapshot.status
  const charts = messages.filter(({type}) => type === '@xstate.actor')
  return Object.fromEntries(charts.map(({name, sessionId}) => [name, latest(sessionId)]))
}

test.each([
  ['select', selectChart, 'key.down'],
  ['tag group', tagGroupChart, 'tag.last'],
])('an unmounted %s shows as stopped until it is mounted again', async (id, chart, type) => {
  const {store, messages, stop} = watch(chart, {id, items: ['Fig', 'Pear']})
  stop()
  expect(await statusesIn(messages)).toEqual({[id]: 'stopped'})
  store.send({type: 'call.reset'})
  expect(await statusesIn(messages)).toEqual({[id]: 'stopped'})
  store.connect()
  expect(await statusesIn(messages)).toEqual({[id]: 'active'})
  const before = store.getState()
  store.send({type})
  expect(store.getState()).not.toEqual(before)
})

test('a remote source shows as stopped with its widget, and when another takes its place', async () => {
  const source = (key) => remote(async () => ({items: ['Fig']}), {key})
  const {store, messages, stop} = watch(comboboxChart, {id: 'a', source: source(1)})
  store.setOptions({id: 'a', source: source(2)})
  store.send({type: 'key.down'})
  expect(await statusesIn(messages)).toEqual({a: 'active', 'a-remote': 'stopped', 'a-remote (2)': 'active'})
  stop()
  expect(await statusesIn(messages)).toEqual({a: 'stopped', 'a-remote': 'stopped', 'a-remote (2)': 'stopped'})
})

test('on a server it opens nothing and says nothing', async () => {
  const error = vi.spyOn(console, 'error')
  const store = createStore(selectChart, {items: ['Fig'], inspect: stately()})
  store.send({type: 'key.down'})
  await delivered()
  expect(store.getState().isOpen).toBe(true)
  expect(error).not.toHaveBeenCalled()
})

test('a `send` that is not a function is refused', () => {
  expect(() => stately({send: 'console'})).toThrow('`send` must be a function')
})
