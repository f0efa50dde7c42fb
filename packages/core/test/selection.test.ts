import {describe, expect, test} from 'vitest'
import {combobox, disabling, fruit, listbox, select, startsWith} from './support/drive'

const several = (options) => listbox({multiple: true, ...options})
const extend = {extend: true}

describe('A single picker', () => {
  test.each(['key.enter', 'key.space', 'key.altUp'])('picks the highlighted item on %s', (type) => {
    expect(select({initialSelectedItem: 'Apple'}).send(`key.down key.down ${type}`).selected()).toEqual(['Apricot'])
    expect(select({initialHighlightedIndex: 0}).send('key.altUp').selected()).toEqual([])
    expect(listbox({readOnly: true}).send(`key.down ${type}`).selected()).toEqual([])
  })

  test('picks a clicked item, unless it is disabled or the popup is closed', () => {
    const picker = select(disabling('Apricot'))
    expect(picker.click(2).send('key.down').click(1).selected()).toEqual([])
    expect(picker.click(2, extend).state()).toEqual({
      highlightedIndex: -1,
      isOpen: false,
      selectedItem: 'Banana',
      inputValue: '',
    })
    expect(picker.send('key.down').click(2).selected()).toEqual(['Banana'])
  })

  test.each([0, '', false])('holds %j like any other item', (item) => {
    const picker = select({items: [item]}).send('key.down key.enter')
    expect(picker.state().selectedItem).toBe(item)
    expect(select({items: [item], selectedItem: item}).selected()).toEqual([item])
  })

  test.each([
    [{}, 'key.down', 'tab', ['Apple']],
    [{}, 'key.down', 'outside', []],
    [{}, 'item.hover', 'tab', []],
    [{selectOnBlur: 'never'}, 'key.down', 'tab', []],
    [{selectOnBlur: 'always'}, 'item.hover', 'outside', ['Apple']],
    [{selectOnBlur: 'always', multiple: true}, 'key.down', 'tab', []],
    [{multiple: true}, 'key.down', 'tab', []],
    [{confirm: true}, 'key.down', 'tab', []],
  ])('with %j, after %s, leaving by %s selects %j', (options, type, cause, selected) => {
    const picker = select({initialIsOpen: true, ...options})
      .send(type, {position: 0})
      .send('blur', {cause})
    expect([picker.selected(), picker.draft()]).toEqual([selected, undefined])
  })

  test('selects nothing on leaving a listbox, or a popup that is closed', () => {
    expect(listbox().send('key.down').send('blur', {cause: 'tab'}).selected()).toEqual([])
    expect(select({selectOnBlur: 'always', initialHighlightedIndex: 0}).send('blur').selected()).toEqual([])
  })

  test('is cleared by its clear button, and by Escape while closed only with clearOnEscape', () => {
    const after = (types, options) =>
      select({initialSelectedItem: 'Apple', ...options})
        .send(types)
        .selected().length
    expect([after('clear.click'), after('key.down clear.click'), after('clear.click', {readOnly: true})]).toEqual([
      0, 0, 1,
    ])
    expect([after('key.escape'), after('key.escape', {clearOnEscape: true})]).toEqual([1, 0])
    expect(after('key.down key.escape', {clearOnEscape: true})).toBe(1)
    expect(after('key.escape', {clearOnEscape: true, readOnly: true})).toBe(1)
    expect(select({clearOnEscape: true}).can('key.escape')).toBe(false)
  })

  test.each(['blur', 'key.enter'])('is cleared on %s when the person has emptied the text of a combobox', (type) => {
    const after = (make, text, options) =>
      make({initialSelectedItem: 'Apple', ...options})
        .type(text)
        .send(type)
        .selected()
    expect([after(combobox, ''), after(combobox, ' ')]).toEqual([[], []])
    expect(after(combobox, 'z')).toEqual(['Apple'])
    expect(after(combobox, '', {allowCustomText: true})).toEqual([])
    expect(after(combobox, '', {multiple: true, initialSelectedItems: ['Apple']})).toEqual(['Apple'])
    expect(after(select, '', {filter: startsWith})).toEqual(['Apple'])
  })

  test('takes the first of several items that it is given, and cannot select all', () => {
    const picker = listbox()
    picker.setSelectedItems([null, 'Banana', 'Cherry'])
    expect(picker.send('key.selectAll').selected()).toEqual(['Banana'])
    expect(picker.isIn({selection: {choice: {single: 'some'}}})).toBe(true)
    picker.selectItem(null)
    expect(picker.isIn({selection: {choice: {single: 'empty'}}})).toBe(true)
  })
})

describe('A multiple picker', () => {
  test('toggles items, in the order in which they were chosen', () => {
    const picker = several().click(2).click(0).click(3).click(0)
    expect(picker.state().selectedItems).toEqual(['Banana', 'Cherry'])
    expect(picker.send('key.altUp').selected()).toEqual(['Banana', 'Cherry'])
  })

  test('is empty, has some or is full, and takes no more than maxSelected', () => {
    const picker = several({maxSelected: 2})
    const count = () => picker.store.getSnapshot().value.selection.choice.multiple
    expect([count(), ...[0, 1, 2, 0, 1].map((position) => picker.click(position) && count())]).toEqual([
      'empty',
      'some',
      'full',
      'full',
      'some',
      'empty',
    ])
    expect(picker.click(3).set({maxSelected: 1}) && count()).toBe('full')
    expect(several({maxSelected: 2, initialSelectedItems: ['Fig', 'Fig', 'Kiwi', 'Lime']}).selected()).toEqual([
      'Fig',
      'Kiwi',
    ])
  })

  test('keeps the text when an item does not fit, and clears it when one is added or removed', () => {
    const full = () => combobox({multiple: true, maxSelected: 1, initialSelectedItems: ['Apple']}).type('a')
    expect([full().click(1).text(), full().click(0).text()]).toEqual(['a', ''])
  })

  test.each(['key.selectAll', 'selectAll.click'])('%s toggles the enabled items on offer', (type) => {
    const picker = several({filter: startsWith, initialSelectedItems: ['Cherry'], ...disabling('Apple')}).type('a')
    expect(picker.send(type).selected()).toEqual(['Cherry', 'Apricot'])
    expect(picker.send(type).selected()).toEqual(['Cherry'])
    expect(picker.set({readOnly: true}).send(type).selected()).toEqual(['Cherry'])
  })

  test('extends a range by key, and gives up what is drawn back', () => {
    const picker = several({initialSelectedItems: ['Fig']}).send('key.down key.down')
    expect(picker.send('key.down key.down', extend).selected()).toEqual(['Fig', 'Apricot', 'Banana', 'Cherry'])
    expect(picker.send('key.home', extend).selected()).toEqual(['Fig', 'Apricot', 'Apple'])
    expect(several().send('key.down', extend).selected()).toEqual(['Apple'])
    expect(several({readOnly: true}).send('key.down', extend).selected()).toEqual([])
  })

  test('extends a range by click from the last row that was chosen or moved to, past disabled items', () => {
    expect(several(disabling('Apricot')).click(0).click(2, extend).selected()).toEqual(['Apple', 'Banana'])
    expect(several().click(0).send('key.end').click(2, extend).selected()).toEqual(['Apple', 'Cherry', 'Banana'])
  })

  test('starts a new range when the popup has closed, or the first row is gone', () => {
    const reopened = select({multiple: true}).send('key.down').click(0).send('key.escape toggle.click')
    expect(reopened.click(2, extend).selected()).toEqual(['Apple', 'Banana'])
    expect(
      several()
        .click(0)
        .set({items: fruit.slice(1)})
        .click(2, extend)
        .selected(),
    ).toEqual(['Apple', 'Cherry'])
  })

  test('follows the actions', () => {
    const picker = several()
    for (const item of ['Fig', 'Apple', 'Fig']) picker.addSelectedItem(item)
    expect(picker.selected()).toEqual(['Fig', 'Apple'])
    picker.removeSelectedItem('Fig')
    expect(picker.selected()).toEqual(['Apple'])
    picker.toggleAll()
    expect(picker.selected()).toEqual(fruit)
    picker.selectItem(null)
    expect(picker.selected()).toEqual([])
    expect(picker.send('form.change', {items: ['Kiwi']}).selected()).toEqual(['Kiwi'])
    expect(() => picker.setSelectedItems('Fig')).toThrow('`setSelectedItems(items)` must be an array, not string')
  })
})

describe('With confirm', () => {
  const drafting = (make = select) =>
    make({multiple: true, confirm: true, initialSelectedItems: ['Apple']})
      .send('call.openMenu')
      .click(2)

  test('choices are a draft that the rows show', () => {
    const picker = drafting()
    expect([picker.selected(), picker.draft(), picker.row(2)['aria-selected']]).toEqual([
      ['Apple'],
      ['Apple', 'Banana'],
      true,
    ])
    expect(select({confirm: true}).send('key.down key.enter').state()).toMatchObject({isOpen: true, selectedItem: null})
  })

  test.each(['key.confirm', 'confirm.click', 'menu.leave key.enter'])('%s commits it', (types) => {
    const picker = drafting().send(types)
    expect([picker.selected(), picker.draft()]).toEqual([['Apple', 'Banana'], undefined])
    expect(picker.isIn({selection: {draft: 'committed'}})).toBe(true)
  })

  test.each([
    ['cancel.click', listbox],
    ['key.escape', listbox],
    ['blur', listbox],
    ['call.closeMenu', select],
  ])('%s discards it', (type, make) => {
    const picker = drafting(make).send(type)
    expect([picker.selected(), picker.draft()]).toEqual([['Apple'], undefined])
  })

  test('Enter on a row goes on drafting, and the actions end the draft', () => {
    expect(drafting().send('key.down key.enter').selected()).toEqual(['Apple'])
    const after = (action) => {
      const picker = drafting(listbox)
      picker[action]()
      return picker.draft() ?? picker.selected()
    }
    expect(['confirm', 'cancel', 'reset'].map(after)).toEqual([['Apple', 'Banana'], ['Apple'], []])
  })

  test('clearing empties the draft while open, and the selection while closed', () => {
    const picker = drafting().send('clear.click')
    expect([picker.selected(), picker.draft()]).toEqual([['Apple'], []])
    expect(picker.send('key.escape clear.click').selected()).toEqual([])
  })

  test('removing a tag takes its item out of the draft too', () => {
    expect(drafting().send('tag.deleteLast').draft()).toEqual(['Banana'])
  })
})

test('a controlled selection is shown as it is given, even over maxSelected', () => {
  expect(several({selectedItems: ['Apple', 'Banana'], maxSelected: 1}).selected()).toEqual(['Apple', 'Banana'])
})

test('a range that starts on the first row can be drawn back', () => {
  expect(several().click(0).click(3, extend).click(1, extend).selected()).toEqual(['Apple', 'Apricot'])
})
