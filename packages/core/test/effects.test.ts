import {counted} from '@detent/core'
import {describe, expect, test} from 'vitest'
import {combobox, fruit, listbox, numbered, select, startsWith} from './support/drive'

describe('Focus', () => {
  const field = {type: 'focus', target: 'field'}
  const control = (onlyFromInside) => ({type: 'focus', target: 'control', onlyFromInside})

  test.each([
    [false, 'toggle.click', [field]],
    [false, 'clear.click', [control(false)]],
    [false, 'call.selectItem', []],
    [true, 'clear.click', [field]],
    [true, 'key.down', []],
    [true, 'key.escape', [control(false)]],
    [true, 'item.click', [control(false)]],
    [true, 'toggle.click', [control(false)]],
    [true, 'call.closeMenu', [control(true)]],
    [true, 'blur', []],
  ])('when open is %s, %s asks for %j', (initialIsOpen, type, effects) => {
    expect(select({initialIsOpen}).send(type, {position: 0}).effects('focus')).toEqual(effects)
  })
})

test('the list scrolls on opening, on typing and for the keyboard, but not for the pointer', () => {
  const box = combobox({loop: false})
  const scrolls = (each) => each.effects('scroll').length
  expect([box.send('toggle.click'), scrolls(box), scrolls(box.type('a')), scrolls(box.hover(1))].slice(1)).toEqual([
    1, 1, 0,
  ])
  expect([scrolls(box.send('key.home')), scrolls(box.send('key.up')), scrolls(box.send('key.selectAll'))]).toEqual([
    1, 1, 0,
  ])
  expect([2, 0, 0, -1].map((index) => scrolls(box.send('call.setHighlightedIndex', {index})))).toEqual([1, 1, 0, 0])
})

test('a completion is selected when it shows, and again when typing ends it', () => {
  const box = combobox({autocomplete: 'both'})
  const selects = (each) => each.effects('selectCompletion').length
  expect(['z', 'appl', 'apple', 'ap'].map((text) => selects(box.type(text, {appended: true})))).toEqual([0, 1, 1, 1])
  expect(selects(box.hover(2))).toBe(0)
})

describe('Announcements', () => {
  test('count the results on opening, on typing and when their number changes', () => {
    const box = combobox({filter: startsWith})
    expect(box.send('toggle.click').effects('announce')).toEqual([{type: 'announce', topic: 'list', text: '4 results'}])
    expect(['b', 'c', 'z', ''].map((text) => box.type(text).said())).toEqual([
      ['1 result'],
      ['1 result'],
      ['No results'],
      ['4 results'],
    ])
    expect([box.send('key.down').said(), box.set({items: numbered(4)}).said()]).toEqual([[], []])
    expect(box.set({items: numbered(1200)}).said()).toEqual(['1,200 results'])
  })

  test('withdraw the count on closing', () => {
    expect(select({initialIsOpen: true}).send('key.escape').effects('announce')).toEqual([
      {type: 'announce', topic: 'list', text: ''},
    ])
  })

  test('name one item that is selected or removed, and count several', () => {
    const list = listbox({multiple: true})
    expect(list.click(0).effects('announce')).toEqual([{type: 'announce', topic: 'selection', text: 'Apple selected'}])
    expect([list.click(0).said(), list.send('key.selectAll').said()]).toEqual([['Apple removed'], ['4 items selected']])
    expect(list.send('call.setSelectedItems', {items: fruit.slice(3)}).said()).toEqual(['1 item selected'])
    expect(listbox().click(0).click(1).said()).toEqual(['Apricot selected'])
    expect(listbox().click(0).click(0).effects('announce')).toEqual([])
  })

  test('follow a draft to its end', () => {
    const list = listbox({multiple: true, confirm: true})
    expect([list.click(0).said(), list.click(1).said(), list.send('cancel.click').said()]).toEqual([
      ['Apple selected'],
      ['Apricot selected'],
      ['Changes discarded'],
    ])
  })

  test('tell of the limit when it is reached, and on each try beyond it', () => {
    const list = listbox({multiple: true, maxSelected: 2})
    const limit = 'Limit of 2 items reached'
    expect([list.click(0).said(), list.click(1).said()]).toEqual([['Apple selected'], [`Apricot selected. ${limit}`]])
    expect(['key.down', 'key.space', 'key.enter'].map((type) => list.send(type).said())).toEqual([[], [limit], [limit]])
  })

  test('come from the messages, each of which can be replaced', () => {
    const picker = select({messages: {results: counted('pl', {few: '# wyniki', other: '# wyników'})}})
    expect([picker.send('toggle.click').said(), picker.set({items: numbered(5)}).said()]).toEqual([
      ['4 wyniki'],
      ['5 wyników'],
    ])
    expect(picker.click(0).said()).toEqual(['Row 0 selected'])
  })
})

test('only a key in a popup that was open already may scroll the page', () => {
  const picker = select()
  const movesPage = (type) => picker.send(type, {index: 3}).effects('scroll')[0].movesPage
  expect(['key.down', 'key.down', 'call.setHighlightedIndex'].map(movesPage)).toEqual([false, true, false])
})

test('a closed popup announces no count', () => {
  expect(
    select()
      .set({items: ['Fig']})
      .effects('announce'),
  ).toEqual([])
})
