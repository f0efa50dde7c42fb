import {expect, test, vi} from 'vitest'
import {combobox, disabling, listbox, select, startsWith} from './support/drive'

const controlsMenu = {'aria-controls': 'f-menu', 'aria-haspopup': 'listbox', 'aria-expanded': false}
const menu = {id: 'f-menu', role: 'listbox', 'aria-labelledby': 'f-label'}
const input = {
  id: 'f-input',
  value: '',
  autoComplete: 'off',
  autoCorrect: 'off',
  spellCheck: 'false',
  'aria-autocomplete': 'list',
}

test('the parts of a closed combobox', () => {
  expect(combobox({id: 'f'}).parts()).toEqual({
    label: {id: 'f-label', htmlFor: 'f-input'},
    anchor: {},
    input: {...input, ...controlsMenu, role: 'combobox', 'aria-labelledby': 'f-label'},
    toggleButton: {...controlsMenu, id: 'f-toggle-button', type: 'button', tabIndex: -1, 'aria-label': 'Show options'},
    popup: {hidden: true},
    menu: {...menu, hidden: true, tabIndex: -1},
    content: {role: 'presentation'},
    clearButton: {type: 'button', tabIndex: -1, 'aria-label': 'Clear'},
    selectAll: {type: 'button', role: 'checkbox', tabIndex: 0, 'aria-checked': false},
    confirmButton: {type: 'button'},
    cancelButton: {type: 'button'},
    tagGroup: {id: 'f-tag-group', role: 'toolbar', 'aria-label': 'Selected items'},
    tags: [],
  })
  expect(combobox({multiple: true, autocomplete: 'both'}).parts()).toMatchObject({
    clearButton: {tabIndex: undefined},
    input: {'aria-autocomplete': 'both'},
  })
})

test('the parts of an open select', () => {
  const parts = select({id: 'f'}).send('key.down').parts()
  expect(parts.label).toEqual({id: 'f-label', 'data-open': ''})
  expect(parts.toggleButton).toEqual({
    ...controlsMenu,
    id: 'f-toggle-button',
    role: 'combobox',
    type: 'button',
    tabIndex: 0,
    'aria-expanded': true,
    'aria-labelledby': 'f-label',
    'aria-activedescendant': 'f-item-0',
    'data-open': '',
    'data-placeholder': '',
  })
  expect(select({initialSelectedItem: 'Fig'}).parts().toggleButton['data-placeholder']).toBe(undefined)
  expect([parts.menu, parts.popup]).toEqual([
    {...menu, hidden: false, tabIndex: -1, 'data-open': ''},
    {hidden: false, 'data-open': ''},
  ])
  expect([parts.clearButton.tabIndex, parts.highlightedRow.id]).toEqual([undefined, 'f-item-0'])
})

test('the search field of a select has the active descendant', () => {
  const parts = select({id: 'f', filter: startsWith}).send('key.home').parts()
  expect(parts.input).toMatchObject({
    ...input,
    role: 'searchbox',
    'aria-label': 'Search',
    'aria-controls': 'f-menu',
    'aria-activedescendant': 'f-item-0',
  })
})

test('a closed popup has no active descendant', () => {
  expect(combobox({initialHighlightedIndex: 0}).parts().input['aria-activedescendant']).toBe(undefined)
})

test('a listbox is its own control', () => {
  const parts = listbox({id: 'f', multiple: true}).send('key.down').parts()
  expect(parts.menu).toEqual({
    ...menu,
    hidden: false,
    tabIndex: 0,
    'data-open': '',
    'aria-multiselectable': true,
    'aria-activedescendant': 'f-item-0',
  })
})

test('disabled and read-only show on the control and on the buttons', () => {
  const locked = {disabled: true, readOnly: true}
  const aria = {'aria-disabled': true, 'aria-readonly': true, 'data-disabled': ''}
  expect(select(locked).parts().toggleButton).toMatchObject({...aria, tabIndex: undefined})
  expect(listbox(locked).parts().menu).toMatchObject({...aria, tabIndex: -1})
  expect(combobox(locked).parts().input).toMatchObject(locked)
  expect(combobox({readOnly: true}).parts().confirmButton).toEqual({
    type: 'button',
    disabled: true,
    'data-disabled': '',
  })
})

test('a row says whether it is highlighted, selected or disabled', () => {
  const list = listbox({id: 'f', initialSelectedItem: 'Apricot', initialHighlightedIndex: 0, ...disabling('Banana')})
  const row = (index) => ({id: `f-item-${index}`, role: 'option', 'data-part': 'item', 'aria-selected': false})
  expect([0, 1, 2].map(list.row)).toEqual([
    {...row(0), 'data-highlighted': ''},
    {...row(1), 'aria-selected': true, 'data-selected': ''},
    {...row(2), 'aria-disabled': true, 'data-disabled': ''},
  ])
  expect([0, 1].map(list.set({ariaSelected: 'highlighted'}).row).map((each) => each['aria-selected'])).toEqual([
    true,
    false,
  ])
})

test('select all is unchecked, mixed or checked by the enabled items on offer', () => {
  const marks = (selectedItems) => {
    const {selectAll} = listbox({multiple: true, selectedItems, ...disabling('Apple', 'Apricot')}).parts()
    return [selectAll['aria-checked'], selectAll['data-mixed'], selectAll['data-selected']]
  }
  expect([['Apple'], ['Banana'], ['Banana', 'Cherry']].map(marks)).toEqual([
    [false, undefined, undefined],
    ['mixed', '', undefined],
    [true, undefined, ''],
  ])
})

test('every id can be given', () => {
  const ids = {
    labelId: 'a',
    inputId: 'b',
    menuId: 'c',
    toggleButtonId: 'd',
    tagGroupId: 'e',
    getItemId: (index) => `f${index}`,
  }
  const parts = combobox(ids).send('key.down').parts()
  expect(
    ['label', 'input', 'menu', 'toggleButton', 'tagGroup', 'highlightedRow'].map((name) => parts[name].id).join(''),
  ).toBe('abcdef0')
})

test('select all reads the items once, and again only when they or what is disabled change', () => {
  const isItemDisabled = vi.fn(() => false)
  const list = listbox({multiple: true, initialSelectedItems: ['Apple'], isItemDisabled})
  const checked = () => list.parts().selectAll['aria-checked']
  checked()
  isItemDisabled.mockClear()
  expect([checked(), isItemDisabled.mock.calls]).toEqual(['mixed', []])
  list.set({isItemDisabled: (item) => item !== 'Apple'})
  expect(checked()).toBe(true)
  list.set({items: ['Banana']})
  expect(checked()).toBe(false)
})
