import {expect, test, vi} from 'vitest'
import {click, hover, press} from '#person'
import {inEveryAdapter} from '../support/mount'
import {wait} from '../support/settle'

const numbered = Array.from({length: 30}, (_, index) => `Row ${index}`)

inEveryAdapter('A select', ({mount, start}) => {
  test('is a labelled combobox that controls a listbox', async () => {
    const select = mount('select', {id: 'fruit'})
    const attributes = (element) => Object.fromEntries([...element.attributes].map(({name, value}) => [name, value]))
    expect(attributes(select.control)).toMatchObject({
      role: 'combobox',
      type: 'button',
      'aria-haspopup': 'listbox',
      'aria-expanded': 'false',
      'aria-controls': 'fruit-menu',
      'aria-labelledby': 'fruit-label',
    })
    await click(select.control)
    expect(attributes(select.control)).toMatchObject({'aria-expanded': 'true', 'data-open': ''})
    expect(attributes(select.part('menu'))).toMatchObject({
      id: 'fruit-menu',
      role: 'listbox',
      'aria-labelledby': 'fruit-label',
    })
    expect(attributes(select.row('Apple'))).toMatchObject({
      id: 'fruit-item-0',
      role: 'option',
      'aria-selected': 'false',
    })
  })

  test.each([
    ['{ArrowDown}', 'Apple'],
    ['{ArrowUp}', 'Cherry'],
    ['{Home}', 'Apple'],
    ['{End}', 'Cherry'],
    ['{Enter}', 'Apple'],
    [' ', 'Apple'],
    ['{Alt>}{ArrowDown}{/Alt}', 'Apple'],
    ['b', 'Banana'],
  ])('opens on "%s" with the highlight on %s', async (keys, label) => {
    const select = await start('select')
    await press(keys)
    expect([select.isOpen, select.highlighted()]).toEqual([true, label])
  })

  test('opens on its selection', async () => {
    const select = await start('select', {initialSelectedItem: 'Banana'})
    await press('{ArrowDown}')
    expect([select.highlighted(), select.selected()]).toEqual(['Banana', ['Banana']])
  })

  test.each(['{Enter}', ' ', '{Alt>}{ArrowUp}{/Alt}'])('picks and closes on "%s", and keeps focus', async (keys) => {
    const select = await start('select')
    await press(`{ArrowDown}{ArrowDown}${keys}`)
    expect([select.state.selectedItem, select.isOpen]).toEqual(['Apricot', false])
    expect(document.activeElement).toBe(select.control)
  })

  test('commits on Tab what the keyboard highlighted, and lets focus go on', async () => {
    const select = await start('select')
    await press('{ArrowDown}{Tab}')
    expect([select.state.selectedItem, select.isOpen]).toEqual(['Apple', false])
    expect(document.activeElement).toBe(select.after)
  })

  test('closes on Escape with the selection as it was', async () => {
    const select = await start('select', {initialSelectedItem: 'Apple'})
    await press('{ArrowDown}{ArrowDown}{Escape}')
    expect([select.state.selectedItem, select.isOpen]).toEqual(['Apple', false])
  })

  test('stops at the ends, unless it loops', async () => {
    const select = await start('select')
    await press('{End}{ArrowDown}')
    expect(select.highlighted()).toBe('Cherry')
    await select.set({loop: true})
    await press('{ArrowDown}')
    expect(select.highlighted()).toBe('Apple')
  })

  test('pages by ten rows and stops at the ends', async () => {
    const select = await start('select', {items: numbered, loop: true})
    const seen = []
    for (const key of ['Home', 'PageDown', 'PageDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp', 'PageUp']) {
      await press(`{${key}}`)
      seen.push(select.state.highlightedIndex)
    }
    expect(seen).toEqual([0, 10, 20, 29, 29, 19, 9, 0])
  })

  test('skips disabled items, which the pointer cannot pick either', async () => {
    const select = await start('select', {isItemDisabled: (item) => item === 'Apple' || item === 'Banana'})
    await press('{ArrowDown}')
    expect(select.highlighted()).toBe('Apricot')
    await press('{ArrowDown}')
    expect(select.highlighted()).toBe('Cherry')
    await press('{PageUp}b')
    expect(select.highlighted()).toBe('Apricot')
    await click(select.row('Banana'))
    expect([select.state.selectedItem, select.isOpen]).toEqual([null, true])
    expect(select.row('Banana').getAttribute('aria-disabled')).toBe('true')
  })

  test('follows the pointer, and picks on a click', async () => {
    const onSelectedItemChange = vi.fn()
    const select = mount('select', {onSelectedItemChange})
    await click(select.control)
    await hover(select.row('Banana'))
    expect(select.highlighted()).toBe('Banana')
    await hover(select.before)
    expect(select.highlighted()).toBe(undefined)
    await click(select.row('Cherry'))
    expect(onSelectedItemChange.mock.calls).toEqual([
      [{type: 'item.click', selectedItem: 'Cherry', isOpen: false, highlightedIndex: -1, inputValue: ''}],
    ])
    expect(document.activeElement).toBe(select.control)
  })

  test('closes on a second click', async () => {
    const select = mount('select', {openOnFocus: true})
    await click(select.control)
    expect(select.isOpen).toBe(true)
    await click(select.control)
    expect(select.isOpen).toBe(false)
  })

  test.each(['disabled', 'readOnly'])('does not open while %s', async (option) => {
    const select = await start('select', {[option]: true})
    await click(select.control)
    await press('{ArrowDown}b{Enter}')
    expect(select.state).toMatchObject({isOpen: false, selectedItem: null, highlightedIndex: -1})
  })

  test('closes when it becomes disabled', async () => {
    const select = await start('select', {initialIsOpen: true})
    await select.set({disabled: true})
    expect(select.isOpen).toBe(false)
  })

  test.each([
    ['apr', 'Apricot'],
    ['aa', 'Apricot'],
    ['aaa', 'Apple'],
    ['new y', 'New York'],
    ['e', 'Édam'],
    ['bz', 'Banana'],
  ])('goes by typeahead "%s" to %s', async (keys, label) => {
    const select = await start('select', {
      items: ['Apple', 'Apricot', 'Banana', 'New Delhi', 'New York', 'Édam', 'Feta'],
    })
    await press(keys)
    expect([select.highlighted(), select.state.selectedItem]).toEqual([label, null])
  })

  test('forgets the typeahead after half a second, when Space picks again', async () => {
    const select = await start('select')
    await press('b')
    await wait(550)
    await press('c')
    expect(select.highlighted()).toBe('Cherry')
    await wait(550)
    await press(' ')
    expect(select.state.selectedItem).toBe('Cherry')
  })

  test('leaves shortcuts to the browser', async () => {
    const select = await start('select')
    await press('{Control>}b{/Control}')
    expect(select.isOpen).toBe(false)
  })
})
