import * as core from '@detent/core'
import {describe, expect, test, vi} from 'vitest'
import {createActor} from 'xstate'
import {combobox, disabling, fruit, listbox, select, startsWith} from './support/drive'

function listening() {
  const heard = []
  const names = ['HighlightedIndex', 'IsOpen', 'SelectedItem', 'SelectedItems', 'InputValue', 'State']
  const hear = (name) => [`on${name}Change`, (change) => heard.push([name, change])]
  return {heard, names: () => heard.splice(0).map(([name]) => name), options: Object.fromEntries(names.map(hear))}
}

describe('Options', () => {
  test('a controlled value wins over an initial one, which wins over a default', () => {
    const all = {selectedItem: 'Apple', initialSelectedItem: 'Banana', defaultSelectedItem: 'Cherry'}
    const starts = (options) => select({...all, ...options}).state().selectedItem
    expect([
      starts(),
      starts({selectedItem: undefined}),
      starts({selectedItem: undefined, initialSelectedItem: undefined}),
    ]).toEqual(['Apple', 'Banana', 'Cherry'])
  })

  test('reset returns to the defaults, or to nothing', () => {
    const box = combobox({initialSelectedItem: 'Apple'}).send('key.down call.reset')
    expect(box.state()).toEqual({highlightedIndex: -1, isOpen: false, selectedItem: null, inputValue: ''})
    box.set({defaultSelectedItem: 'Banana', defaultIsOpen: true}).reset()
    expect(box.state()).toEqual({highlightedIndex: 2, isOpen: true, selectedItem: 'Banana', inputValue: 'Banana'})
  })

  test('an initial highlight on a disabled item is none, and a controlled one is reported but not shown', () => {
    expect(listbox({initialHighlightedIndex: 0, ...disabling('Apple')}).state().highlightedIndex).toBe(-1)
    const list = listbox({highlightedIndex: 0, ...disabling('Apple')})
    expect([list.state().highlightedIndex, list.highlighted(), list.row(0)['data-highlighted']]).toEqual([
      0,
      undefined,
      undefined,
    ])
    expect(
      listbox({highlightedIndex: 9})
        .set({items: [...fruit, ...'abcdef']})
        .highlighted(),
    ).toBe('f')
  })

  test.each([
    [{items: undefined}, TypeError, '`items` must be an array, not undefined'],
    [{items: null}, TypeError, '`items` must be an array, not null'],
    [{multiple: true, selectedItems: 'Fig'}, TypeError, '`selectedItems` must be an array, not string'],
  ])('%j is refused, with the cause', (options, type, message) => {
    expect(() => select(options)).toThrow(type)
    expect(() => select(options)).toThrow(message)
  })

  test('2,000,000 items are the most', () => {
    const items = []
    items[2_000_000] = 'One too many'
    expect(() => select({items})).toThrow(/limit of 2,000,000.*remote/)
    items.pop()
    expect(select({items}).context().list.rowCount).toBe(2_000_000)
  })

  test('the page can impose a language, which the option overrides, and can disable the picker', () => {
    const {store} = select({disabled: false})
    store.impose({locale: 'tr'})
    store.impose({disabled: true})
    expect(store.getOptions()).toMatchObject({locale: 'tr', disabled: true, announce: true})
    store.setOptions({items: fruit, locale: 'de', disabled: true, announce: false})
    store.impose({disabled: false})
    expect(store.getOptions()).toMatchObject({locale: 'de', disabled: true, announce: false})
  })

  test('a preview shows new options and changes nothing', () => {
    const {heard, options} = listening()
    const given = {items: fruit, ...options}
    const store = core.createStore(core.comboboxChart, given)
    const before = store.getSnapshot()
    expect(core.stateOf(store.preview({...given, selectedItem: 'Banana'})).inputValue).toBe('Banana')
    expect(core.describe(store.preview({...given, id: 'new'})).menu.id).toBe('new-menu')
    expect(store.preview(given)).toBe(before)
    expect(store.getSnapshot()).toBe(before)
    expect(heard).toEqual([])
  })

  test('options that mean the same take no step', () => {
    const inline = () => ({
      items: [...fruit],
      selectedItems: ['Apple'],
      filter: (...both) => startsWith(...both),
      itemToString: (item) => item,
      ...disabling('Fig'),
    })
    const box = combobox({multiple: true, ...inline()}).type('a')
    const onStep = vi.fn()
    box.set(inline()).send('key.down').store.onStep(onStep)
    box.set(inline())
    expect(onStep).not.toHaveBeenCalled()
  })
})

describe('Callbacks', () => {
  test('each key that changed is reported with the whole state, and then onStateChange with what changed', () => {
    const {heard, options} = listening()
    select(options).send('key.down')
    const changed = {type: 'key.down', highlightedIndex: 0, isOpen: true}
    const whole = {...changed, selectedItem: null, inputValue: ''}
    expect(heard).toEqual([
      ['HighlightedIndex', whole],
      ['IsOpen', whole],
      ['State', changed],
    ])
  })

  test('nothing is reported for an event that changes nothing, or for another version of the same item', () => {
    const {names, options} = listening()
    const picker = select({initialSelectedItem: {id: 1}, ...options}).send('call.closeMenu')
    picker.selectItem({id: 1})
    select({multiple: true, initialSelectedItems: [{id: 1}], ...options}).setSelectedItems([{id: 1}])
    expect(names()).toEqual([])
    picker.selectItem({id: 2})
    expect(names()).toEqual(['SelectedItem', 'State'])
  })

  test('an event that a callback sends waits for the other callbacks', () => {
    const order = []
    const picker = select({onIsOpenChange: () => picker.closeMenu(), onStateChange: ({type}) => order.push(type)})
    picker.openMenu()
    expect(order).toEqual(['call.openMenu', 'call.closeMenu'])
  })

  test.each(['onIsOpenChange', 'stateReducer'])(
    'what %s throws reaches the caller once, and the picker goes on',
    (name) => {
      const picker = select({[name]: () => JSON.parse('{')})
      expect(picker.openMenu).toThrow(SyntaxError)
      expect(
        picker
          .set({[name]: undefined})
          .send('key.end')
          .highlighted(),
      ).toBe('Cherry')
    },
  )

  test('a listener hears each step until it stops', () => {
    const picker = select()
    const steps = []
    const stop = picker.store.onStep(({event, before, after}) =>
      steps.push([event.type, core.isOpen(before), core.isOpen(after)]),
    )
    picker.openMenu()
    stop()
    picker.closeMenu()
    expect(steps).toEqual([['call.openMenu', false, true]])
  })
})

describe('A controlled value', () => {
  test('stays when the parent refuses, who hears each time what was asked', () => {
    const onSelectedItemChange = vi.fn()
    const box = combobox({selectedItem: 'Apple', onSelectedItemChange})
    box.send('key.down').click(2).send('key.down').click(2)
    expect(box.state()).toMatchObject({selectedItem: 'Apple', inputValue: 'Apple', isOpen: false})
    expect(onSelectedItemChange.mock.calls.map(([{selectedItem}]) => selectedItem)).toEqual(['Banana', 'Banana'])
  })

  test('that the parent sets is not reported back', () => {
    const {names, options} = listening()
    combobox({selectedItem: null, ...options}).set({selectedItem: 'Banana'})
    expect(names()).toEqual(['InputValue', 'State'])
  })

  test.each([
    ['key.down', 'keyboard'],
    ['item.hover', 'pointer'],
  ])('highlight from %s is placed by the %s once it is accepted', (type, highlight) => {
    const list = listbox({highlightedIndex: -1}).send(type, {position: 0})
    expect(list.highlighted()).toBe(undefined)
    expect(
      list
        .set({items: [...fruit, 'Fig']})
        .set({highlightedIndex: 0})
        .isIn({highlight}),
    ).toBe(true)
    expect(list.send(type, {position: 1}).set({highlightedIndex: 3}).highlighted()).toBe('Cherry')
  })

  test('selection that is accepted ends the typing, even as a copy', () => {
    const box = combobox({items: [{id: 1, label: 'Oslo'}], selectedItem: null, allowCustomText: true})
      .type('o')
      .click(0)
    expect(box.set({selectedItem: {id: 1, label: 'Oslo'}}).text()).toBe('Oslo')
  })

  test('selection stays the very object that the parent gave', () => {
    const selectedItem = {id: 1, label: 'Mine'}
    expect(
      select({selectedItem})
        .set({items: [{id: 1, label: 'Listed'}]})
        .selected()[0],
    ).toBe(selectedItem)
  })
})

describe('Amendments', () => {
  test('a reducer gets the state, the event and the proposal, and has the last word', () => {
    const stateReducer = vi.fn((_, {changes}) => ({highlightedIndex: changes.highlightedIndex + 1}))
    const list = listbox({stateReducer}).send('item.click', {index: 1})
    const before = {highlightedIndex: -1, isOpen: true, selectedItem: null, inputValue: ''}
    expect(stateReducer.mock.calls).toEqual([
      [before, {type: 'item.click', index: 1, changes: {...before, highlightedIndex: 1, selectedItem: 'Apricot'}}],
    ])
    expect([list.state(), list.isIn({highlight: 'pointer'})]).toEqual([{...before, highlightedIndex: 2}, true])
  })

  test('a reducer hears of no ignored event, and of new options only when the text follows a selection', () => {
    const stateReducer = vi.fn((_, {changes}) => changes)
    const box = combobox({stateReducer, selectedItem: null, amend: () => ({})})
      .send('menu.leave')
      .set({items: ['Fig']})
    expect(stateReducer).not.toHaveBeenCalled()
    box.set({selectedItem: 'Fig'})
    expect(stateReducer.mock.calls.map(([, {type}]) => type)).toEqual([
      core.comboboxChangeTypes.ControlledPropUpdatedSelectedItem,
    ])
  })

  test('amend sees ignored events too', () => {
    const amend = (_, {event, ignored}) => (ignored ? {inputValue: event.type} : {})
    expect(combobox({amend}).send('menu.leave key.down').state()).toMatchObject({
      inputValue: 'menu.leave',
      isOpen: true,
    })
  })

  test('the change types are the events of the charts, named after the control', () => {
    expect([
      core.selectChangeTypes.ToggleButtonKeyDownArrowDown,
      core.listboxChangeTypes.MenuBlur,
      core.comboboxChangeTypes.InputKeyDownEnter,
    ]).toEqual(['key.down', 'blur', 'key.enter'])
    const all = [core.selectChangeTypes, core.comboboxChangeTypes, core.tagGroupChangeTypes].flatMap(Object.values)
    const known = [...core.selectMachine.events, ...core.tagGroupMachine.events]
    expect(all.filter((type) => !known.includes(type))).toEqual([])
  })
})

describe('Features', () => {
  test('run while the store is connected and has them, once however often they are written anew', () => {
    const log = []
    function connect() {
      log.push('start')
      return () => log.push('stop')
    }
    const store = core.createStore(core.selectChart, {items: fruit})
    const give = (form) => store.setOptions({items: fruit, form, position: {}})
    give({connect})
    expect(log).toEqual([])
    const disconnect = store.connect()
    give({connect})
    expect(log).toEqual(['start'])
    give(undefined)
    give({connect})
    disconnect()
    expect(log).toEqual(['start', 'stop', 'start', 'stop'])
  })

  test('can take an event over', () => {
    const picker = select({position: {}, form: {intercept: (_, {type}) => type === 'key.down'}})
    expect([picker.send('key.down').isOpen(), picker.send('key.up').isOpen()]).toEqual([false, true])
  })

  test('leave no timer behind', () => {
    const picker = select().send('key.character', {key: 'a'})
    picker.disconnect()
    expect(picker.isIn({typeahead: 'empty'})).toBe(true)
  })
})

describe('The machines', () => {
  test.each(['select', 'combobox', 'listbox', 'tagGroup'])(
    '%sMachine runs as a plain actor, without input too',
    (kind) => {
      const machine = {
        select: core.selectMachine,
        combobox: core.comboboxMachine,
        listbox: core.listboxMachine,
        tagGroup: core.tagGroupMachine,
      }[kind]
      expect([machine.id, createActor(machine).start().getSnapshot().context.selection.size]).toEqual([kind, 0])
    },
  )

  test('a snapshot serialises without its items', () => {
    const items = [...'abcdefg']
    const {context} = JSON.parse(
      JSON.stringify(listbox({items, multiple: true}).send('key.selectAll').store.getSnapshot()),
    )
    expect(context.selection).toEqual({size: 7, first: items.slice(0, 5)})
    expect(context.list).toEqual({rowCount: 7, itemCount: 7})
  })

  test('an inspector sees the events under the id of the widget', () => {
    const seen = []
    select({
      id: 'fruit',
      inspect: ({type, event, actorRef}) => type === '@xstate.event' && seen.push([actorRef.id, event.type]),
    }).openMenu()
    expect(seen.at(-1)).toEqual(['fruit', 'call.openMenu'])
  })
})
