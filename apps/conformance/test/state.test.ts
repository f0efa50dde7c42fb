import {comboboxChangeTypes, matchText} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {fruit, inEveryAdapter, takeWarnings} from '../support/mount'
import {settle, wait} from '../support/settle'

const filter = matchText()

function recordCallbacks(...keys) {
  const log = []
  const callbacks = keys.map((key) => [
    `on${key[0].toUpperCase()}${key.slice(1)}Change`,
    (change) => log.push([key, key === 'state' ? change.type : change[key]]),
  ])
  return [log, Object.fromEntries(callbacks)]
}

inEveryAdapter('State', ({mount, start}) => {
  /** A parent that accepts every change to these keys. */
  async function controlled(kind, values, more) {
    const accepting = Object.keys(values).map((key) => [
      `on${key[0].toUpperCase()}${key.slice(1)}Change`,
      (change) => widget.set({[key]: change[key]}),
    ])
    const widget = await start(kind, {...values, ...Object.fromEntries(accepting), ...more})
    return widget
  }

  test('works alike with every key controlled', async () => {
    const box = await controlled(
      'combobox',
      {isOpen: false, highlightedIndex: -1, inputValue: '', selectedItem: null},
      {filter},
    )
    await press('ap')
    await press('{ArrowDown}')
    await press('{ArrowDown}')
    expect([box.labels(), box.highlighted()]).toEqual([['Apple', 'Apricot'], 'Apricot'])
    await press('{Tab}')
    expect(box.state).toEqual({selectedItem: 'Apricot', inputValue: 'Apricot', isOpen: false, highlightedIndex: -1})
    await click(box.control)
    expect(box.labels()).toEqual(fruit)
  })

  test('keeps the caret in controlled text', async () => {
    const box = await controlled('combobox', {inputValue: 'Aple'})
    box.control.setSelectionRange(2, 2)
    await press('p')
    expect([box.control.value, box.control.selectionStart]).toEqual(['Apple', 3])
  })

  test('shows no text that the parent refuses', async () => {
    const box = await start('combobox', {inputValue: 'Fig'})
    await press('x')
    expect(box.control.value).toBe('Fig')
  })

  test('shows the old item when the parent refuses a pick', async () => {
    const onSelectedItemChange = vi.fn()
    const box = await start('combobox', {selectedItem: 'Apple', onSelectedItemChange})
    await press('{ArrowDown}{ArrowDown}{Enter}{ArrowDown}')
    expect(onSelectedItemChange.mock.calls.map(([change]) => change.selectedItem)).toEqual(['Apricot'])
    expect([box.control.value, box.selected()]).toEqual(['Apple', ['Apple']])
  })

  test('reports the text of an accepted pick once', async () => {
    const [log, callbacks] = recordCallbacks('inputValue')
    await controlled('combobox', {selectedItem: null}, callbacks)
    await press('{ArrowDown}{Enter}')
    expect(log).toEqual([['inputValue', 'Apple']])
  })

  test('follows a selection that the parent sets, but not while the person types', async () => {
    const box = await start('combobox', {selectedItem: 'Apple'})
    await box.set({selectedItem: 'Cherry'})
    expect(box.control.value).toBe('Cherry')
    await press('{End}!')
    await box.set({selectedItem: null})
    expect(box.control.value).toBe('Cherry!')
  })

  test('opens on the selection when the parent opens it', async () => {
    const select = mount('select', {isOpen: false, selectedItem: 'Banana'})
    await select.set({isOpen: true})
    expect([select.highlighted(), document.activeElement]).toEqual(['Banana', select.control])
  })

  test('lets a stateReducer bend a rule, and reports what it decided', async () => {
    const [log, callbacks] = recordCallbacks('isOpen', 'inputValue')
    const stateReducer = (state, {type, changes}) =>
      type === comboboxChangeTypes.InputKeyDownEnter
        ? {...changes, isOpen: true, highlightedIndex: state.highlightedIndex, inputValue: ''}
        : changes
    const box = await controlled('combobox', {selectedItem: null}, {stateReducer, ...callbacks})
    await press('{ArrowDown}{ArrowDown}{Enter}')
    expect(box.state).toEqual({selectedItem: 'Apricot', inputValue: '', isOpen: true, highlightedIndex: 1})
    expect(log).toEqual([['isOpen', true]])
  })

  test('fires each callback once and in order for two actions in one handler', async () => {
    const [log, callbacks] = recordCallbacks('selectedItem', 'isOpen', 'state')
    const select = mount('select', {initialIsOpen: true, ...callbacks})
    await select.call((api) => {
      api.selectItem('Apple')
      api.closeMenu()
    })
    expect(log).toEqual([
      ['selectedItem', 'Apple'],
      ['state', 'call.selectItem'],
      ['isOpen', false],
      ['state', 'call.closeMenu'],
    ])
  })

  test('queues an action that a callback calls', async () => {
    const [log, callbacks] = recordCallbacks('state')
    const select = mount('select', {onSelectedItemChange: () => select.api.openMenu(), ...callbacks})
    await select.call((api) => api.selectItem('Apple'))
    expect(log).toEqual([
      ['state', 'call.selectItem'],
      ['state', 'call.openMenu'],
    ])
  })

  test('resets to the defaults', async () => {
    const box = mount('combobox', {defaultSelectedItem: 'Banana', initialSelectedItem: 'Apple'})
    await box.call((api) => api.setInputValue('zz'))
    await box.call((api) => api.reset())
    expect(box.state).toEqual({selectedItem: 'Banana', inputValue: 'Banana', isOpen: false, highlightedIndex: -1})
  })

  test('restores the text when the same item is picked again, without a change of selection', async () => {
    const [log, callbacks] = recordCallbacks('selectedItem', 'state')
    const box = await start('combobox', {filter, initialSelectedItem: 'Apple', ...callbacks})
    await press('{End}{Backspace}{Backspace}{ArrowDown}')
    log.length = 0
    await press('{Enter}')
    expect([box.control.value, box.isOpen, log]).toEqual(['Apple', false, [['state', 'key.enter']]])
  })

  test.each(['onSelectedItemChange', 'stateReducer'])(
    'surfaces what %s throws, and takes the next key',
    async (name) => {
      const failOnce = vi
        .fn((_, proposal) => proposal?.changes)
        .mockImplementationOnce(() => {
          throw new Error('Out of stock')
        })
      const select = await start('select', {[name]: failOnce})
      expect(() => select.api.selectItem('Cherry')).toThrow('Out of stock')
      await press('{Home}{Enter}')
      expect(select.state.selectedItem).toBe('Apple')
    },
  )

  test('keeps the highlight on its item when the items change', async () => {
    const box = await start('combobox')
    await press('{ArrowUp}{ArrowUp}')
    await box.set({items: ['Almond', ...fruit]})
    await press('{Enter}')
    expect(box.state.selectedItem).toBe('Banana')
  })

  test('keeps the index when the highlighted item goes, and a default highlight always', async () => {
    const box = await start('combobox', {defaultHighlightedIndex: 0})
    await press('x')
    await box.set({items: ['Almond', ...fruit]})
    expect(box.highlighted()).toBe('Almond')
    await press('{ArrowDown}')
    await box.set({items: ['Almond', 'Banana']})
    expect(box.highlighted()).toBe('Banana')
  })

  test('picks nothing when the list shrinks from under the highlight', async () => {
    const box = await start('combobox')
    await press('{ArrowUp}')
    await box.set({items: ['Apple']})
    expect(box.highlighted()).toBe(undefined)
    await press('{Enter}')
    expect(box.state.selectedItem).toBe(null)
  })

  test('keeps selection and highlight through equal but new items, and stays quiet', async () => {
    const fresh = () => fruit.map((label, id) => ({id, label}))
    const onStateChange = vi.fn()
    const box = await start('combobox', {items: fresh(), onStateChange})
    await press('{ArrowDown}{Enter}{ArrowDown}{ArrowDown}')
    onStateChange.mockClear()
    await box.set({items: fresh()})
    expect([box.selected(), box.highlighted(), onStateChange.mock.calls]).toEqual([['Apple'], 'Apricot', []])
  })

  test.each([
    [0, [0, 1, 2], '0'],
    ['', ['', 'a'], ''],
    [false, [false, true], 'false'],
  ])('takes %j as an item like any other', async (item, items, text) => {
    const box = await start('combobox', {items})
    await press('{ArrowDown}{Enter}{ArrowUp}')
    expect([box.state.selectedItem, box.control.value, box.state.highlightedIndex]).toEqual([item, text, 0])
  })

  test('tells apart two items that share a label', async () => {
    const select = await start('select', {items: [1, 2].map((id) => ({id, label: 'Paris'}))})
    await press('pp{Enter}{Enter}')
    expect(select.state.selectedItem.id).toBe(2)
    expect(select.rows().map((row) => row.getAttribute('aria-selected'))).toEqual(['false', 'true'])
  })

  test('takes keys such as __proto__ as ordinary keys', async () => {
    const items = ['__proto__', 'constructor', 'toString']
    const box = await start('listbox', {items, multiple: true})
    await press('{End} {Home} ')
    expect([box.state.selectedItems, box.selected()]).toEqual([
      ['toString', '__proto__'],
      ['__proto__', 'toString'],
    ])
  })

  test.each([
    ['no items', {items: []}],
    ['only disabled items', {isItemDisabled: () => true}],
    ['a highlight out of range', {highlightedIndex: 99}],
  ])('picks nothing with %s, whatever the key', async (_, options) => {
    for (const kind of ['select', 'combobox', 'listbox']) {
      const widget = await start(kind, {...options, loop: true})
      await press('{ArrowDown}{ArrowDown}{ArrowUp}{Home}{End}{PageDown}{PageUp} {Enter}{ArrowUp}{Alt>}{ArrowUp}{/Alt}a')
      expect(widget.highlighted()).toBe(undefined)
      await press('{Tab}')
      expect(widget.state.selectedItem).toBe(null)
      widget.unmount()
    }
  })

  test('keeps a selection that is not in the list, and shows its label when that arrives', async () => {
    const box = mount('combobox', {items: [], initialSelectedItem: {id: 7}})
    await box.set({items: [{id: 7, label: 'Fig'}]})
    expect([box.state.selectedItem.id, box.control.value]).toEqual([7, 'Fig'])
    await box.set({itemToString: (item) => item.label.toUpperCase()})
    expect(box.control.value).toBe('FIG')
  })

  test.each([
    [{length: 0}, /`items` must be an array.*Pass \[\]/],
    [new Array(2_000_001), /limit of 2,000,000.*remote/],
  ])('refuses bad items, naming the cause and the fix (%#)', (items, message) => {
    // React 18 logs the error as well as throwing it.
    console.error.mockImplementation(() => {})
    expect(() => mount('select', {items})).toThrow(message)
    console.error.mockClear()
  })

  test.each([
    [
      /Duplicate key.*itemToKey/,
      {
        items: [
          {id: 1, label: 'A'},
          {id: 1, label: 'B'},
        ],
      },
    ],
    [/has no label.*itemToString/, {items: [{id: 1}]}],
    [/`maxSelected` does nothing without `multiple: true`/, {maxSelected: 2}],
    [/`selectedItem` does nothing with `multiple`/, {multiple: true, selectedItem: 'Apple'}],
  ])('warns once: %s', async (warning, options) => {
    const select = mount('select', options)
    await select.set({loop: true})
    expect(takeWarnings()).toEqual([expect.stringMatching(warning)])
  })

  test('warns once when a controlled key turns uncontrolled', async () => {
    const select = mount('select', {selectedItem: 'Apple'})
    await select.set({selectedItem: undefined})
    await select.set({selectedItem: 'Apple'})
    expect(takeWarnings()).toEqual([expect.stringMatching(/`selectedItem` changed from controlled to uncontrolled/)])
  })
})

inEveryAdapter('Announcements', ({start}) => {
  const regions = () => [...document.querySelectorAll('[role=status]')]
  const spoken = (text) => expect.poll(() => regions().map((region) => region.textContent)).toEqual([text])

  test('give the count, then the pick, and leave no region behind', async () => {
    const box = await start('combobox', {filter, messages: {selected: (label) => `Got ${label}`}})
    await press('ap')
    await spoken('2 results')
    await press('z')
    await spoken('No results')
    await press('{Backspace}{ArrowDown}{Tab}')
    await spoken('Got Apple')
    box.unmount()
    await settle()
    expect(regions()).toEqual([])
  })

  test('do not repeat the count for equal but new items', async () => {
    const box = await start('combobox', {filter, items: [{id: 1, label: 'Fig'}]})
    await press('f')
    await spoken('1 result')
    const sentence = regions()[0].firstChild
    await box.set({items: [{id: 1, label: 'Fig'}]})
    await wait(250)
    expect(regions()[0].firstChild).toBe(sentence)
  })

  test('can be turned off', async () => {
    await start('combobox', {announce: false})
    await press('{ArrowDown}{Enter}')
    await wait(250)
    expect(regions()).toEqual([])
  })
})
