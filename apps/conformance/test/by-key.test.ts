import {createStore, selectChart} from '@detent/core'
import {creatable, matchText} from '@detent/dom'
import {describe, expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {server} from '../support/answers'
import {formsOf} from '../support/in-form'
import {inEveryAdapter, takeWarnings} from '../support/mount'
import {settle} from '../support/settle'

const [lima, oslo, rome] = ['Lima', 'Oslo', 'Rome'].map((label, index) => ({id: index + 1, label}))
const items = [lima, oslo, rome]
const filter = matchText()
const spies = (...names) => Object.fromEntries(names.map((name) => [`on${name}Change`, vi.fn()]))
const calls = (callbacks) => Object.values(callbacks).flatMap(({mock}) => mock.calls)

inEveryAdapter('A selection by key', ({start}) => {
  const inForm = formsOf(start, {items, filter})

  test('shows its item, and is returned beside a state that gains no key', async () => {
    const box = await start('combobox', {items, initialSelectedKey: 2})
    expect([box.control.value, box.api.selectedKey]).toEqual(['Oslo', 2])
    expect(box.state).toEqual({highlightedIndex: -1, isOpen: false, selectedItem: oslo, inputValue: 'Oslo'})
  })

  test('tells of a pick by key and by item, and of a clearing as null', async () => {
    const told = spies('SelectedKey', 'SelectedItem', 'State')
    const box = await start('combobox', {items, ...told}, {clear: true})
    await press('{ArrowUp}{Enter}')
    await click(box.part('clear-button'))
    expect(told.onSelectedKeyChange.mock.calls.flat()).toMatchObject([
      {type: 'key.enter', selectedKey: 3, selectedItem: rome},
      {type: 'clear.click', selectedKey: null, selectedItem: null},
    ])
    expect(told.onSelectedItemChange).toHaveBeenCalledTimes(2)
    for (const [change] of told.onStateChange.mock.calls) expect(change).not.toHaveProperty('selectedKey')
  })

  test('that is controlled waits for its owner, who is asked once', async () => {
    const told = spies('SelectedKey', 'SelectedItem')
    const box = await start('combobox', {items, selectedKey: 1, ...told})
    await press('{ArrowDown}{ArrowDown}{Enter}')
    expect([box.control.value, box.api.selectedKey]).toEqual(['Lima', 1])
    await box.set({selectedKey: 2})
    await box.set({selectedKey: 3})
    expect([box.control.value, box.state.selectedItem]).toEqual(['Rome', rome])
    expect(calls(told).flat()).toMatchObject([{selectedKey: 2}, {selectedItem: oslo}])
    await box.set({selectedKey: null})
    expect([box.control.value, box.state.selectedItem]).toEqual(['', null])
  })

  test('takes a number as the text that a form or a URL holds', async () => {
    const told = spies('SelectedKey')
    const box = await start('combobox', {items, selectedKey: '2', ...told})
    expect(box.control.value).toBe('Oslo')
    await press('{ArrowDown}{Enter}')
    expect(calls(told)).toEqual([])
    await press('{ArrowDown}{ArrowDown}{Enter}')
    await box.set({selectedKey: '3'})
    expect([box.control.value, calls(told).length]).toEqual(['Rome', 1])
  })

  test('prefers the very key where a number and its text are both listed', async () => {
    const box = await start('combobox', {items: [lima, {id: '1', label: 'One'}], selectedKey: '1'})
    expect(box.control.value).toBe('One')
  })

  test('goes by `itemToKey`', async () => {
    const box = await start('select', {items, itemToKey: ({label}) => label[0], initialSelectedKey: 'R'})
    expect([box.control.textContent, box.api.selectedKey]).toEqual(['Rome', 'R'])
  })

  test('beside a `selectedItem` warns, and gives way to it', async () => {
    const box = await start('combobox', {items, selectedKey: 1, selectedItem: oslo})
    expect(box.control.value).toBe('Oslo')
    expect(takeWarnings()).toEqual([expect.stringContaining('`selectedItem` and `selectedKey` both control')])
  })

  describe.each(['selectedKey', 'initialSelectedKey', 'defaultSelectedKey'])('whose item is late, as %s,', (name) => {
    test.each([2, '2'])('is kept and submitted, and gets its label with no callback (%j)', async (key) => {
      const told = spies('SelectedKey', 'SelectedItem', 'InputValue', 'State')
      const {picker, form, submit, sent} = await inForm('combobox', {items: [], [name]: key, ...told}, {required: true})
      const onChange = vi.fn()
      for (const type of ['change', 'detent:change']) form.addEventListener(type, onChange)
      expect([picker.control.value, picker.state.selectedItem, picker.api.selectedKey]).toEqual(['', null, key])
      await click(submit)
      await picker.focus()
      await picker.set({items})
      expect([picker.control.value, picker.state.selectedItem]).toEqual(['Oslo', oslo])
      await click(submit)
      expect(sent).toEqual([['2'], ['2']])
      expect([calls(told), onChange.mock.calls]).toEqual([[], []])
      expect(document.querySelector('[role=status]')).toBeNull()
    })
  })

  test('whose item is late asks the owner of a controlled text for the label', async () => {
    const told = spies('InputValue')
    const box = await start('combobox', {items: [], selectedKey: 2, inputValue: '', ...told})
    await box.set({items})
    expect(calls(told).flat()).toMatchObject([{inputValue: 'Oslo'}])
  })

  test('whose item is late leaves alone what the person is typing', async () => {
    const box = await start('combobox', {items: [], filter, selectedKey: 2})
    await press('ro')
    await box.set({items})
    expect([box.control.value, box.labels()]).toEqual(['ro', ['Rome']])
    await press('{Escape}')
    expect(box.control.value).toBe('Oslo')
  })

  describe('that no item matches', () => {
    test('outlasts opening, a search that is dropped, and leaving', async () => {
      const {picker, values} = await inForm('combobox', {initialSelectedKey: 9})
      await press('{ArrowDown}{Escape}zz{Tab}')
      expect([picker.api.selectedKey, values(), picker.control.value]).toEqual([9, ['9'], ''])
    })

    test('can be cleared, which the form hears of, and comes back on a reset', async () => {
      const told = spies('SelectedKey', 'SelectedItem')
      const {picker, form, values} = await inForm('combobox', {initialSelectedKey: 9, ...told}, {}, {clear: true})
      const onChange = vi.fn()
      form.addEventListener('change', onChange)
      await click(picker.part('clear-button'))
      expect([values(), onChange.mock.calls.length]).toEqual([[''], 1])
      expect(calls(told).flat()).toMatchObject([{selectedKey: null}])
      await settle(form.reset())
      expect(values()).toEqual(['9'])
    })

    test('stays if its owner refuses the clearing', async () => {
      const told = spies('SelectedKey')
      const {picker, values} = await inForm('combobox', {selectedKey: 9, ...told}, {}, {clear: true})
      await click(picker.part('clear-button'))
      expect([values(), calls(told).length]).toEqual([['9'], 1])
    })

    test('stays if a `stateReducer` refuses a pick', async () => {
      const stateReducer = ({selectedItem}, {changes}) => ({...changes, selectedItem})
      const box = await start('select', {items, initialSelectedKey: 9, stateReducer})
      await press('{ArrowDown}{Enter}')
      expect(box.api.selectedKey).toBe(9)
    })

    test('gives way to custom text', async () => {
      const {picker, values} = await inForm('combobox', {initialSelectedKey: 9, allowCustomText: true})
      await press('zz{Tab}')
      expect([picker.api.selectedKey, values()]).toEqual([null, ['zz']])
    })

    test('keeps its place among many, has no tag, and counts towards the limit', async () => {
      const options = {multiple: true, initialSelectedKeys: [1, 9, 2], maxSelected: 3}
      const {picker, values} = await inForm('combobox', options, {}, {tags: true})
      expect([picker.tagLabels(), values()]).toEqual([
        ['Lima', 'Oslo'],
        ['1', '9', '2'],
      ])
      await press('{ArrowDown}')
      await click(picker.row('Rome'))
      await press('{Backspace}')
      expect(picker.api.selectedKeys).toEqual([1, 9])
      await click(picker.row('Rome'))
      expect(values()).toEqual(['1', '9', '3'])
    })
  })

  test('keeps keys through a draft, in which their items may arrive', async () => {
    const options = {items: [lima], multiple: true, confirm: true, initialSelectedKeys: [2, 9]}
    const box = await start('select', options, {popup: true, confirm: true})
    await press('{ArrowDown} ')
    await box.set({items})
    expect([box.selected(), box.api.selectedKeys]).toEqual([
      ['Lima', 'Oslo'],
      [2, 9],
    ])
    await click(box.part('confirm-button'))
    expect([box.api.selectedKeys, box.state.selectedItems]).toEqual([
      [2, 9, 1],
      [oslo, lima],
    ])
  })

  test('finds a created item again when its owner answers late', async () => {
    const create = creatable((label) => ({id: 7, label}))
    const box = await start('combobox', {items, filter, create, selectedKey: null})
    await press('Bern{Enter}{Tab}')
    await box.set({selectedKey: 7})
    expect(box.control.value).toBe('Bern')
  })

  test('follows a new default after a reset, as after a saved form', async () => {
    const {picker, form, values} = await inForm('select', {defaultSelectedKey: 1})
    await press('r{Enter}')
    await settle(form.reset())
    expect(values()).toEqual(['1'])
    await picker.set({defaultSelectedKey: 2})
    expect([values(), picker.control.textContent]).toEqual([['2'], 'Oslo'])
  })

  test('returns to its default on `reset()`', async () => {
    const box = await start('listbox', {items, multiple: true, initialSelectedKeys: [1], defaultSelectedKeys: [3, 9]})
    await box.call(({reset}) => reset())
    expect([box.selected(), box.api.selectedKeys]).toEqual([['Rome'], [3, 9]])
  })
})

inEveryAdapter('A change of many values', ({start}) => {
  test('says what was added and removed, so that a late owner loses no pick', async () => {
    const told = spies('SelectedKeys', 'SelectedItems')
    const box = await start('listbox', {items, multiple: true, selectedKeys: ['1'], ...told})
    for (const label of ['Oslo', 'Rome', 'Lima']) await click(box.row(label))
    expect(told.onSelectedKeysChange.mock.calls.flat()).toMatchObject([
      {selectedKeys: [1, 2], added: [2], removed: []},
      {selectedKeys: [1, 3], added: [3], removed: []},
      {selectedKeys: [], added: [], removed: ['1']},
    ])
    expect(told.onSelectedItemsChange.mock.calls.flat()).toMatchObject([
      {added: [oslo], removed: []},
      {added: [rome], removed: []},
      {added: [], removed: [lima]},
    ])
  })

  test('says so in a tag group too', async () => {
    const told = spies('Items')
    const group = await start('tagGroup', {items, ...told})
    await click(group.all('[data-part=tag-remove]')[1])
    expect(calls(told).flat()).toMatchObject([{items: [lima, rome], added: [], removed: [oslo]}])
  })
})

inEveryAdapter('A remote source with `resolve`', ({start}) => {
  function resolving() {
    const asked = []
    const resolve = (keys, {signal}) =>
      new Promise((answer, fail) => {
        asked.push({keys, signal, answer: (found) => settle(answer(found)), fail: (error) => settle(fail(error))})
      })
    return {...server({resolve}), lookups: asked, resolve}
  }

  test('gets the items of selected keys while closed, with no callback and no search', async () => {
    const {source, lookups, requests} = resolving()
    const told = spies('SelectedKeys', 'SelectedItems', 'State')
    const box = await start('combobox', {source, multiple: true, selectedKeys: [2, 9, 1], ...told}, {tags: true})
    expect([lookups.map(({keys}) => keys), box.api.isResolving]).toEqual([[[2, 9, 1]], true])
    await lookups[0].answer([lima, null, oslo])
    expect([box.tagLabels(), box.api.selectedKeys, box.api.isResolving]).toEqual([['Oslo', 'Lima'], [2, 9, 1], false])
    expect([lookups.length, requests, calls(told)]).toEqual([1, [], []])
  })

  test('does not ask for the empty text that a form holds for no value', async () => {
    const {source, lookups} = resolving()
    const box = await start('combobox', {source, selectedKey: ''})
    expect([lookups, box.api.isResolving]).toEqual([[], false])
  })

  test('aborts the request for a key that is no longer selected, and ignores its answer', async () => {
    const {source, lookups} = resolving()
    const box = await start('combobox', {source, selectedKey: 1})
    await box.set({selectedKey: 2})
    expect(lookups.map(({keys, signal}) => [keys, signal.aborted])).toEqual([
      [[1], true],
      [[2], false],
    ])
    await lookups[0].answer([lima])
    expect(box.control.value).toBe('')
    box.unmount()
    await expect.poll(() => lookups[1].signal.aborted).toBe(true)
  })

  test('does not ask for a key that an earlier answer has held', async () => {
    const {source, lookups, asked} = resolving()
    const box = await start('combobox', {source, selectedKey: null})
    await press('o')
    await (await asked(1)).answer([oslo, rome])
    await press('s')
    await (await asked(2)).answer([oslo])
    await press('{Escape}')
    await box.set({selectedKey: 3})
    await expect.poll(() => box.control.value).toBe('Rome')
    expect(lookups).toEqual([])
  })

  test('keeps the label of a key through answers that lack it, and through a refused pick', async () => {
    const {source, lookups, asked} = resolving()
    const box = await start('combobox', {source, selectedKey: 1})
    await lookups[0].answer([lima])
    await press('{ArrowDown}')
    await (await asked(1)).answer([oslo])
    await click(box.row('Oslo'))
    expect([box.control.value, lookups.length]).toEqual(['Lima', 1])
  })

  test.each([
    ['fails', (lookup) => lookup.fail(new Error('Down')), 'Down'],
    ['answers with no array', (lookup) => lookup.answer({items}), '`await resolve(keys)` must be an array'],
  ])('keeps the key when it %s, gives the cause, and asks again on `retry()`', async (_, end, cause) => {
    const {source, lookups} = resolving()
    const box = await start('combobox', {source, initialSelectedKey: 1})
    await end(lookups[0])
    expect([box.api.selectedKey, box.api.error.message]).toEqual([1, expect.stringContaining(cause)])
    await box.call(({retry}) => retry())
    await lookups[1].answer([lima])
    expect([box.control.value, box.api.error]).toEqual(['Lima', undefined])
  })

  test('asks again for a key that it did not know once its own `key` changes', async () => {
    const {source, lookups} = resolving()
    const box = await start('combobox', {source, selectedKey: 1})
    await lookups[0].answer([])
    await box.set({source: {...source, key: 'archive'}})
    await lookups[1].answer([lima])
    expect(box.control.value).toBe('Lima')
  })
})

test.each(['selectedKeys', 'initialSelectedKeys', 'defaultSelectedKeys'])('`%s` must be an array', (name) => {
  expect(() => createStore(selectChart, {items, multiple: true, [name]: '1,2'})).toThrow(`\`${name}\` must be an array`)
})
