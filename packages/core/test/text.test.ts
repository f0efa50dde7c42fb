import {describe, expect, test} from 'vitest'
import {combobox, disabling, fruit, listbox, numbered, select, startsWith} from './support/drive'

const withApple = (options) => combobox({filter: startsWith, initialSelectedItem: 'Apple', ...options})

describe('The text of a combobox', () => {
  test('shows the selection, and filters only while it is edited', () => {
    const box = withApple()
    expect([box.text(), box.labels()]).toEqual(['Apple', fruit])
    expect(box.type(' b ').labels()).toEqual(['Banana'])
    expect([box.click(0).text(), box.labels()]).toEqual(['Banana', fruit])
  })

  test('is empty in a multiple one, and stays while a program changes the selection', () => {
    const box = combobox({multiple: true, initialSelectedItems: ['Apple']})
    expect(box.text()).toBe('')
    expect(box.type('b').send('call.selectItem', {item: 'Fig'}).text()).toBe('b')
  })

  test('cannot be edited or cleared while read-only', () => {
    expect(withApple({readOnly: true}).type('b').type('b', {composing: true}).text()).toBe('Apple')
    expect(withApple({readOnly: true, initialInputValue: 'b'}).send('clear.click').text()).toBe('b')
  })

  test('filters while it is composed', () => {
    const box = withApple().type('b', {composing: true})
    expect([box.labels(), box.isIn({text: 'composing'})]).toEqual([['Banana'], true])
    expect(box.send('input.compositionEnd').isIn({text: 'editing'})).toBe(true)
    expect(box.type('c', {composing: true}).send('blur').text()).toBe('Apple')
  })

  test.each([
    ['blur', {}, 'Apple'],
    ['blur', {allowCustomText: true}, 'zz'],
    ['key.escape', {}, 'Apple'],
    ['key.escape', {allowCustomText: true}, 'zz'],
    ['key.escape', {clearOnEscape: true}, 'zz'],
    ['key.escape key.escape', {clearOnEscape: true}, ''],
    ['key.escape key.escape', {clearOnEscape: true, initialSelectedItem: null}, ''],
    ['call.closeMenu key.escape', {}, 'zz'],
    ['clear.click', {}, ''],
    ['call.reset', {}, ''],
    ...['key.confirm', 'confirm.click', 'cancel.click', 'call.removeSelectedItem'].map((type) => [type, {}, 'Apple']),
    ...['call.selectItem', 'call.setSelectedItems', 'form.change'].map((type) => [type, {}, 'Fig']),
  ])('"zz", after %s with %j, is "%s"', (types, options, text) => {
    expect(
      withApple(options)
        .type('zz')
        .send(types, {item: 'Fig', items: ['Fig']})
        .text(),
    ).toBe(text)
  })

  test('is set by a program without opening the popup or losing the selection', () => {
    const box = withApple()
    box.setInputValue('b')
    expect([box.text(), box.labels(), box.isOpen()]).toEqual(['b', ['Banana'], false])
    box.setInputValue(null)
    expect([box.text(), box.send('blur').selected()]).toEqual(['', ['Apple']])
  })

  test('from a parent filters, unless it is the label of the selection', () => {
    expect(withApple({inputValue: 'b'}).labels()).toEqual(['Banana'])
    const box = withApple({inputValue: 'Apple'})
    expect(box.labels()).toEqual(fruit)
    expect(box.set({inputValue: 'Cherry', selectedItem: 'Cherry'}).labels()).toEqual(fruit)
    expect(box.set({inputValue: ''}).isIn({text: 'showing'})).toBe(true)
    expect(box.set({inputValue: 'a'}).set({inputValue: 'b'}).labels()).toEqual(['Banana'])
  })

  test('follows a label that arrives late, unless the person is typing', () => {
    const late = {items: [{id: 1, label: 'Oslo'}]}
    const box = () => combobox({items: [], initialSelectedItem: {id: 1, label: '…'}})
    expect(box().set(late).text()).toBe('Oslo')
    expect(box().type('b').set(late).text()).toBe('b')
    expect(
      box()
        .set({itemToString: ({id}) => `No. ${id}`})
        .text(),
    ).toBe('No. 1')
  })

  test('follows a selection from a parent, unless the person is typing in the open popup', () => {
    const typed = () => withApple({selectedItem: 'Apple'}).type('zz')
    expect(typed().set({selectedItem: 'Cherry'}).text()).toBe('zz')
    expect(typed().send('call.closeMenu').set({selectedItem: 'Cherry'}).text()).toBe('Cherry')
    expect(typed().send('call.closeMenu').set({selectedItem: null}).text()).toBe('')
  })

  test('is matched by its first 1,000 characters', () => {
    expect(
      combobox({items: ['a'.repeat(1000)], filter: startsWith})
        .type('a'.repeat(1200))
        .labels(),
    ).toHaveLength(1)
  })
})

describe('A search field', () => {
  test('in a select empties when the popup closes, and outlasts the picks of a multiple one', () => {
    expect(select({filter: startsWith}).type('b').send('call.closeMenu').text()).toBe('')
    expect(select({filter: startsWith, isOpen: true, multiple: true}).type('b').click(0).text()).toBe('b')
  })

  test('beside a listbox outlasts picks and blur, and empties on Escape', () => {
    const list = listbox({filter: startsWith, allowCustomText: true}).type('b')
    expect(list.click(0).send('blur').text()).toBe('b')
    expect(list.send('key.escape').text()).toBe('')
    expect(listbox({filter: startsWith}).type('b').send('blur').text()).toBe('b')
  })
})

describe('Inline completion', () => {
  const completing = (text, options) => combobox({autocomplete: 'both', ...options}).type(text, {appended: true})

  test('shows the rest of the first enabled label that starts with the text, and highlights its row', () => {
    const box = completing('b')
    expect([box.text(), box.state().inputValue, box.highlighted()]).toEqual(['banana', 'b', 'Banana'])
    expect(box.send('blur', {cause: 'tab'}).text()).toBe('Banana')
    expect(completing('ap', disabling('Apple')).text()).toBe('apricot')
    expect(completing('z').text()).toBe('z')
  })

  test('looks at 50 rows from the first enabled one', () => {
    const items = [...numbered(50), 'Fig']
    expect([completing('f', {items}).text(), completing('f', {items, ...disabling('Row 0')}).text()]).toEqual([
      'f',
      'fig',
    ])
  })

  test('stays away when it is off, and while the person deletes or composes', () => {
    const box = completing('b', {autocomplete: 'list'})
    expect([box.highlighted(), box.send('key.up key.up').text()]).toEqual([undefined, 'b'])
    expect(completing('ba').type('b').text()).toBe('b')
    expect(completing('b').type('ba', {appended: true, composing: true}).send('input.compositionEnd').text()).toBe('ba')
  })

  test('stays away when what was inserted leaves the text empty, as a pasted line break does', () => {
    expect(completing('b').type('', {appended: true}).text()).toBe('')
  })

  test('follows the arrow keys', () => {
    const box = completing('ap')
    expect([box.send('key.down').text(), box.send('key.down').text()]).toEqual(['apricot', 'ap'])
  })

  test.each(['item.hover', 'input.click', 'call.closeMenu'])('goes on %s', (type) => {
    expect(completing('ap').send(type, {position: 1}).text()).toBe('ap')
  })
})
