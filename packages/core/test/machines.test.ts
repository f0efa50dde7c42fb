import {readFileSync} from 'node:fs'
import * as core from '@detent/core'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {assign, createActor, createMachine, sendTo} from 'xstate'
import {fruit, numbered, promisesSettled} from './support/drive'
import {installSteadyClock} from './support/tasks'

const {comboboxMachine, selectMachine, listboxMachine, tagGroupMachine, creatable, groupBy, matchText, remote} = core

installSteadyClock()

function run(machine, input, snapshot) {
  const actor = createActor(machine, {input, snapshot}).start()
  onTestFinished(() => actor.stop())
  const context = () => actor.getSnapshot().context
  const running = {
    actor,
    context,
    state: () => core.stateOf(actor.getSnapshot()),
    labels: () => Array.from({length: context().list.rowCount}, (_, at) => context().list.rowAt(at).label),
    send(types, fields) {
      for (const type of types.split(' ')) actor.send({type, ...fields})
      return running
    },
    type: (inputValue) => running.send('input.change', {inputValue}),
    saved: () => JSON.parse(JSON.stringify(actor.getPersistedSnapshot())),
  }
  return running
}

describe('provide', () => {
  test.each([
    ['a machine', selectMachine],
    ['a chart’s machine', core.selectChart.machine],
  ])('keeps controlled values and the reducer of %s, however often it is called', (_, machine) => {
    const stateReducer = (_, {changes}) => ({...changes, highlightedIndex: 3})
    const select = run(machine.provide({}).provide({}), {items: fruit, selectedItem: 'Banana', stateReducer})
    expect(select.send('key.down').state().highlightedIndex).toBe(3)
    expect(select.send('key.enter').state().selectedItem).toBe('Banana')
  })

  test('keeps the controlled tags of a tag group', () => {
    const tags = run(tagGroupMachine.provide({}), {items: ['Fig']}).send('call.addItem', {item: 'Kiwi'})
    expect(tags.context().selection.items()).toEqual(['Fig'])
  })

  test('replaces a guard, also once a feature has added states, and leaves the original alone', () => {
    const locked = selectMachine.provide({guards: {canOpen: () => false}})
    const input = {items: fruit, features: [{chart: core.featureChart({states: {extra: {}}})}]}
    expect(run(locked, input).send('key.down').actor.getSnapshot().value).toMatchObject({popup: 'closed', extra: {}})
    expect(run(selectMachine, input).send('key.down').state().isOpen).toBe(true)
  })

  test('gives a machine that a store can run, with each callback fired once', () => {
    const onIsOpenChange = vi.fn()
    const store = core.createStore(
      {...core.selectChart, machine: selectMachine.provide({})},
      {items: fruit, onIsOpenChange},
    )
    store.send({type: 'key.down'})
    expect(onIsOpenChange).toHaveBeenCalledTimes(1)
  })
})

describe.each([
  ['A bare actor', (machine) => machine],
  ['A bare actor of a provided machine', (machine) => machine.provide({})],
])('%s', (_, made) => {
  const combobox = (input) => run(made(comboboxMachine), input)

  test('calls back once its snapshot is in place, and an event that a callback sends waits its turn', () => {
    const heard = []
    const box = combobox({
      items: fruit,
      onIsOpenChange: ({isOpen}) => isOpen && box.send('call.closeMenu'),
      onStateChange: ({type}) => heard.push([type, box.state().isOpen]),
    })
    box.send('call.openMenu')
    expect(heard).toEqual([
      ['call.openMenu', true],
      ['call.closeMenu', false],
    ])
  })

  test('tells the owner of a controlled value what was asked', () => {
    const onSelectedItemChange = vi.fn()
    const box = combobox({items: fruit, selectedItem: null, onSelectedItemChange}).send('key.down key.enter')
    expect([box.state().selectedItem, onSelectedItemChange.mock.calls.map(([{selectedItem}]) => selectedItem)]).toEqual(
      [null, ['Apple']],
    )
  })

  test('calls back from a tag group', () => {
    const onItemsChange = vi.fn()
    run(made(tagGroupMachine), {onItemsChange}).send('call.addItem', {item: 'Fig'})
    expect(onItemsChange.mock.lastCall[0].items).toEqual(['Fig'])
  })

  test('finishes a long search, and lets a key in the middle of one act on its end', () => {
    const input = {items: numbered(40_000), filter: matchText(), defaultHighlightedIndex: 0}
    const box = combobox(input).type('39999')
    expect(box.labels()).toEqual([])
    vi.runAllTimers()
    expect(box.labels()).toEqual(['Row 39999'])
    const hasty = combobox(input).type('39999').send('key.enter')
    vi.runAllTimers()
    expect(hasty.state().selectedItem).toBe('Row 39999')
  })

  test('finds a far row by typeahead', () => {
    const list = run(made(listboxMachine), {items: [...numbered(40_000), 'Zebra']}).send('key.character', {key: 'z'})
    expect(list.send('key.enter').state().selectedItem).toBe('Zebra')
  })

  test('loads, and holds an Enter until the answer is in', async () => {
    const box = combobox({source: remote(async ({query}) => ({items: [query]}))})
      .type('Oslo')
      .send('key.enter')
    expect(box.state().selectedItem).toBe(null)
    await vi.runAllTimersAsync()
    expect(box.state().selectedItem).toBe('Oslo')
  })

  test('loads at once if it starts open', async () => {
    const box = combobox({initialIsOpen: true, source: remote(async () => ({items: ['Oslo']}))})
    await promisesSettled()
    expect(box.labels()).toEqual(['Oslo'])
  })

  test.each([String, async (text) => text])('creates', async (toItem) => {
    const box = combobox({items: fruit, filter: matchText(), create: creatable(toItem)})
      .type('Kiwi')
      .send('key.enter')
    await promisesSettled()
    expect([box.state().selectedItem, box.actor.getSnapshot().value.rows]).toEqual(['Kiwi', 'ready'])
  })

  test('leaves no request and no timer when it stops, and calls nobody', () => {
    const [load, listener] = [vi.fn(() => new Promise(() => {})), vi.fn((_, proposal) => proposal?.changes)]
    const remoteBox = combobox({source: remote(load), onStateChange: listener, stateReducer: listener}).send('key.down')
    const longBox = combobox({items: numbered(40_000), filter: matchText()}).type('7')
    listener.mockClear()
    for (const {actor} of [remoteBox, longBox]) actor.stop()
    expect([load.mock.lastCall[0].signal.aborted, vi.getTimerCount(), listener.mock.calls]).toEqual([true, 0, []])
    expect(remoteBox.actor.getSnapshot().status).toBe('stopped')
  })

  test('ends with what a callback throws, as with any action, and stops its features', () => {
    const [error, stopped] = [vi.fn(), vi.fn()]
    const box = combobox({items: fruit, features: [{connect: () => stopped}], onIsOpenChange: () => JSON.parse('{')})
    box.actor.subscribe({error})
    box.send('key.down')
    expect([error.mock.lastCall[0].name, stopped.mock.calls.length]).toEqual(['SyntaxError', 1])
  })

  test('works as the child of another machine', async () => {
    const input = {source: remote(async () => ({items: ['Oslo']}))}
    const parent = createMachine({
      invoke: {
        id: 'box',
        src: made(comboboxMachine),
        input,
        onSnapshot: {actions: assign({count: ({event}) => event.snapshot.context.list.itemCount})},
      },
      on: {open: {actions: sendTo('box', {type: 'call.openMenu'})}},
    })
    const {context} = run(parent).send('open')
    await promisesSettled()
    expect(context().count).toBe(1)
  })
})

describe('A persisted snapshot', () => {
  const cities = () => ['Oslo', 'Bergen', 'Lima', 'Lyon'].map((label) => ({label}))

  function refusalOf(machine, input, snapshot) {
    const {status, error} = createActor(machine, {input, snapshot}).getSnapshot()
    expect(status).toBe('error')
    return error.message
  }

  test('restores the states, the text, the highlight, the draft and the very items of the new input', () => {
    const input = (items) => ({
      items,
      multiple: true,
      confirm: true,
      filter: matchText(),
      initialSelectedItems: [items[0]],
    })
    const first = run(comboboxMachine, input(cities())).type('ly').send('key.down key.enter')
    const items = cities()
    const second = run(comboboxMachine, input(items), first.saved())
    expect(second.actor.getSnapshot().value).toEqual(first.actor.getSnapshot().value)
    expect(core.describe(second.actor.getSnapshot())).toEqual(core.describe(first.actor.getSnapshot()))
    const {selectedItems} = second.send('confirm.click').state()
    expect(selectedItems.map((item) => items.indexOf(item))).toEqual([0, 3])
  })

  test('restores closed groups, and what a feature keeps', () => {
    const count = core.featureData('count', 0)
    const chart = core.featureChart({
      actions: {count: count.change((value) => value + 1)},
      states: {
        count: {initial: 'none', on: {opened: {target: '.some', actions: 'count'}}, states: {none: {}, some: {}}},
      },
    })
    const input = {
      items: fruit,
      groups: groupBy((item) => item[0], {collapsible: true, separators: false}),
      features: [{chart}],
    }
    const saved = run(selectMachine, input).send('key.down').send('group.toggle', {position: 0}).saved()
    const select = run(selectMachine, input, saved)
    expect(select.labels()).toEqual(['A', 'B', 'Banana', 'C', 'Cherry'])
    expect([count.of(select.context()), select.actor.getSnapshot().value.count]).toEqual([1, 'some'])
  })

  test('stays small with a long list, and restores a highlight at the end of a long search', () => {
    const input = {items: numbered(40_000), filter: matchText()}
    const box = run(comboboxMachine, input).type('7').send('key.end')
    vi.runAllTimers()
    const saved = box.saved()
    expect(JSON.stringify(saved).length).toBeLessThan(1000)
    expect(run(comboboxMachine, input, saved).send('key.enter').state().selectedItem).toBe('Row 39997')
  })

  test('keeps a remote selection, and loads its rows again', async () => {
    const input = {source: remote(async () => ({items: [{id: 1, label: 'Oslo'}]}))}
    const first = run(comboboxMachine, input).send('call.openMenu')
    await promisesSettled()
    const second = run(comboboxMachine, input, first.send('key.down key.enter key.down').saved())
    expect([second.state().selectedItem, second.labels()]).toEqual([{id: 1, label: 'Oslo'}, []])
    await promisesSettled()
    expect(second.labels()).toEqual(['Oslo'])
  })

  test('waits for no timer or creation that is gone, and keeps the text and any failure', async () => {
    const select = run(selectMachine, {items: fruit}).send('key.character', {key: 'b'})
    expect(run(selectMachine, {items: fruit}, select.saved()).actor.getSnapshot().value.typeahead).toBe('empty')
    const input = {items: [], create: creatable(() => Promise.reject(new Error('No room')))}
    const box = run(comboboxMachine, input).type('Kiwi').send('key.enter')
    const during = run(comboboxMachine, input, box.saved())
    expect([during.actor.getSnapshot().value.rows, during.state().inputValue]).toEqual(['ready', 'Kiwi'])
    await promisesSettled()
    expect(run(comboboxMachine, input, box.saved()).context().creation.error.message).toBe('No room')
  })

  test('gives way to a controlled value', () => {
    const saved = run(comboboxMachine, {items: fruit, selectedItem: 'Apple'}).saved()
    expect(run(comboboxMachine, {items: fruit, selectedItem: 'Cherry'}, saved).state()).toMatchObject({
      selectedItem: 'Cherry',
      inputValue: 'Cherry',
    })
  })

  test('restores a tag group', () => {
    const saved = run(tagGroupMachine, {initialItems: ['Fig']})
      .send('call.addItem', {item: 'Kiwi'})
      .send('tag.last')
      .saved()
    const {selection, activeIndex} = run(tagGroupMachine, {initialItems: ['Fig']}, saved).context()
    expect([selection.items(), activeIndex]).toEqual([['Fig', 'Kiwi'], 1])
  })

  test('needs no input while it has never left memory, whether a bare actor or a widget gave it', () => {
    const store = core.createStore(core.selectChart, {items: fruit})
    store.send({type: 'key.end'})
    for (const actor of [run(selectMachine, {items: fruit}).send('key.end').actor, store.getActor()]) {
      expect(run(selectMachine, undefined, actor.getPersistedSnapshot()).send('key.enter').state().selectedItem).toBe(
        'Cherry',
      )
    }
  })

  test.each([
    ['no input', undefined, {}, /number of items was 4 when it was saved, and is 0 now.*same `input`/],
    ['items in another order', {items: fruit.toReversed()}, {}, /checksum of the items/],
    ['another kind of selection', {items: fruit, multiple: true}, {}, /`multiple` was false/],
    ['other features', {items: fruit, groups: groupBy(String)}, {}, /list of features was "".*is "groups"/],
    ['bad input', {items: 7}, {}, /`items` must be an array/],
    ['a newer format', {items: fruit}, {detent: 2}, /newer format version 2/],
    ['something else', {items: fruit}, {detent: undefined}, /does not come from `getPersistedSnapshot\(\)`/],
    ['an unknown state', {items: fruit}, {value: {popup: 'ajar'}}, /damaged.*a state that the chart lacks/],
    ['a state that is null', {items: fruit}, {value: {popup: null}}, /damaged/],
    ['a missing part', {items: fruit}, {value: null}, /damaged/],
    ['a broken context', {items: fruit}, {context: {selection: [{index: 9}], highlight: {}}}, /damaged.*no item 9/],
    [
      'a field of the wrong type',
      {items: fruit},
      {context: {selection: [], highlight: {position: -1}, inputValue: 7}},
      /damaged.*`inputValue`/,
    ],
  ])('is refused for %s, with the cause', (_, input, damage, cause) => {
    const saved = run(selectMachine, {items: fruit}).send('key.down').saved()
    expect(refusalOf(selectMachine, input, {...saved, ...damage})).toMatch(cause)
  })

  test('of format version 1 restores', () => {
    const saved = readFileSync(new URL('fixtures/persisted-1.json', import.meta.url), 'utf8')
    const box = run(comboboxMachine, {items: fruit, multiple: true, filter: matchText()}, JSON.parse(saved))
    expect(box.state()).toEqual({
      isOpen: true,
      highlightedIndex: 1,
      inputValue: 'ap',
      selectedItems: ['Cherry', 'Kiwi'],
    })
  })

  test('is refused by the machine of another widget', () => {
    expect(refusalOf(listboxMachine, {items: fruit}, run(selectMachine, {items: fruit}).saved())).toMatch(
      /widget was "select"/,
    )
  })
})
