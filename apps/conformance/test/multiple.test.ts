import {matchText} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {fruit, inEveryAdapter} from '../support/mount'

const multiple = true
const filter = matchText()

inEveryAdapter('A multiple picker', ({mount, start}) => {
  test.each(['select', 'combobox', 'listbox'])('toggles items and stays open, as a %s', async (kind) => {
    const picker = await start(kind, {multiple, initialIsOpen: true})
    for (const label of ['Cherry', 'Apple', 'Banana', 'Apple']) await click(picker.row(label))
    expect([picker.state.selectedItems, picker.isOpen]).toEqual([['Cherry', 'Banana'], true])
    expect(picker.part('menu').getAttribute('aria-multiselectable')).toBe('true')
  })

  test('empties the text after a pick, with the highlight still on the item, and commits nothing on Tab', async () => {
    const box = await start('combobox', {multiple, filter})
    await press('ban{ArrowDown}{Enter}')
    expect([box.control.value, box.labels(), box.highlighted()]).toEqual(['', fruit, 'Banana'])
    await press('{ArrowDown}{Tab}')
    expect([box.state.selectedItems, box.isOpen]).toEqual([['Banana'], false])
  })

  test('stops at maxSelected, and keeps the text of a pick that it refuses', async () => {
    const box = await start('combobox', {multiple, filter, maxSelected: 2}, {selectAll: true})
    await press('{ArrowDown}{Control>}a{/Control}')
    expect(box.state.selectedItems).toEqual(['Apple', 'Apricot'])
    await press('che{ArrowDown}{Enter}')
    expect([box.state.selectedItems, box.control.value]).toEqual([['Apple', 'Apricot'], 'che'])
  })

  test('grows and shrinks a range with Shift and the arrows, past disabled items', async () => {
    const list = await start('listbox', {multiple, isItemDisabled: (item) => item === 'Apricot'})
    await press('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
    expect(list.selected()).toEqual(['Apple', 'Banana', 'Cherry'])
    await press('{Shift>}{ArrowUp}{/Shift}')
    expect(list.selected()).toEqual(['Apple', 'Banana'])
  })

  test('selects a range with Shift and a click', async () => {
    const select = await start('select', {multiple, initialIsOpen: true})
    await click(select.row('Cherry'))
    await click(select.row('Apricot'), {shift: true})
    expect(select.selected()).toEqual(['Apricot', 'Banana', 'Cherry'])
  })

  test('leaves Ctrl+A to the text while there is any', async () => {
    const box = await start('combobox', {multiple, filter})
    await press('ap{Control>}a{/Control}')
    expect([box.state.selectedItems, box.control.selectionStart, box.control.selectionEnd]).toEqual([[], 0, 2])
  })

  test('selects all that the filter shows, with a mixed state between', async () => {
    const select = await start(
      'select',
      {multiple, filter, initialSelectedItems: ['Cherry']},
      {search: true, popup: true, selectAll: true},
    )
    const checked = () => select.part('select-all').getAttribute('aria-checked')
    await press('{Enter}')
    expect(checked()).toBe('mixed')
    await press('ap')
    expect(checked()).toBe('false')
    await click(select.part('select-all'))
    expect([checked(), select.state.selectedItems]).toEqual(['true', ['Cherry', 'Apple', 'Apricot']])
    await press('{Tab} ')
    expect([checked(), select.state.selectedItems]).toEqual(['false', ['Cherry']])
  })

  test('clears with its button', async () => {
    const select = mount('select', {multiple, initialSelectedItems: fruit}, {clear: true})
    await select.focus(select.part('clear-button'))
    await press('{Enter}')
    expect([select.state.selectedItems, select.isOpen, document.activeElement]).toEqual([[], false, select.control])
  })
})

inEveryAdapter('The tags of a picker', ({mount, start}) => {
  const options = {multiple, initialSelectedItems: ['Apple', 'Banana', 'Cherry']}
  const focused = () => document.activeElement.getAttribute('aria-label') ?? document.activeElement.dataset.part

  test.each([
    ['ltr', '{ArrowLeft}', '{ArrowRight}'],
    ['rtl', '{ArrowRight}', '{ArrowLeft}'],
  ])('are reached from the input in %s text', async (dir, back, forward) => {
    const within = document.body.appendChild(Object.assign(document.createElement('div'), {dir}))
    await start('combobox', options, {tags: true, within})
    const seen = []
    for (const key of [back, back, back, back, forward, '{End}', forward]) {
      await press(key)
      seen.push(focused())
    }
    expect(seen).toEqual(['Cherry', 'Banana', 'Apple', 'Apple', 'Banana', 'Cherry', 'input'])
  })

  test('hand focus to a neighbour as they are removed, and at last to the input', async () => {
    const box = await start('combobox', options, {tags: true})
    await press('{ArrowLeft}')
    await press('{ArrowLeft}')
    const seen = []
    for (const key of ['{Delete}', '{Backspace}', '{Delete}']) {
      await press(key)
      seen.push([box.tagLabels().join(), focused()])
    }
    expect(seen).toEqual([
      ['Apple,Cherry', 'Cherry'],
      ['Apple', 'Apple'],
      ['', 'input'],
    ])
  })

  test('hand focus on when the parent removes the focused one', async () => {
    const box = await start('combobox', {multiple, selectedItems: ['Apple', 'Banana']}, {tags: true})
    await press('{ArrowLeft}')
    await box.set({selectedItems: ['Apple']})
    expect(focused()).toBe('Apple')
    await box.set({selectedItems: []})
    expect(focused()).toBe('input')
  })

  test('lose the last one to Backspace only once the text is empty', async () => {
    const box = await start('combobox', options, {tags: true})
    await press('a{Backspace}')
    expect(box.tags()).toHaveLength(3)
    await press('{Backspace}')
    expect([box.tagLabels(), focused()]).toEqual([['Apple', 'Banana'], 'input'])
  })

  test('are removed by their buttons, unless read-only', async () => {
    const select = mount('select', options, {tags: true})
    await click(select.all('[data-part=tag-remove]')[1])
    expect([select.tagLabels(), select.isOpen]).toEqual([['Apple', 'Cherry'], false])
    await select.set({readOnly: true})
    await press('{Backspace}{ArrowLeft}{Delete}')
    expect(select.tags()).toHaveLength(2)
  })
})

inEveryAdapter('A tag group', ({mount}) => {
  const focused = () => document.activeElement.getAttribute('aria-label') ?? document.activeElement.dataset.part

  test('is one tab stop, in which the arrows wrap', async () => {
    const group = mount('tagGroup', {initialItems: fruit})
    await group.focus(group.before)
    await press('{Tab}')
    await press('{ArrowLeft}')
    expect(focused()).toBe('Cherry')
    await press('{Tab}')
    expect(document.activeElement).toBe(group.after)
    await press('{Shift>}{Tab}{/Shift}')
    expect(focused()).toBe('Cherry')
  })

  test.each([
    [false, 'tag-group'],
    [true, 'input'],
  ])('never drops focus as it empties (input: %s)', async (input, last) => {
    const onItemsChange = vi.fn()
    const group = mount('tagGroup', {initialItems: ['Apple', 'Banana'], onItemsChange}, {input})
    await group.focus(group.tags()[1])
    await press('{Delete}')
    expect(focused()).toBe('Apple')
    await press('{Backspace}')
    expect(focused()).toBe(last)
    expect(onItemsChange.mock.calls.map(([{items}]) => items)).toEqual([['Apple'], []])
  })

  test('adds an item at an index, but not twice', async () => {
    const group = mount('tagGroup', {initialItems: ['Apple']})
    await group.call((api) => {
      api.addItem('Fig', 0)
      api.addItem('Apple')
    })
    expect(group.tagLabels()).toEqual(['Fig', 'Apple'])
  })
})

inEveryAdapter('A listbox', ({start}) => {
  test('is always open, and takes the keys itself', async () => {
    const list = await start('listbox', {initialSelectedItem: 'Apricot'})
    expect([list.control.tabIndex, list.highlighted()]).toEqual([0, 'Apricot'])
    await press('c{Enter}{Escape}')
    expect([list.selected(), list.isOpen]).toEqual([['Cherry'], true])
    await press('{ArrowUp}{Tab}')
    expect([list.selected(), list.highlighted(), list.isOpen]).toEqual([['Cherry'], undefined, true])
  })

  test('is filtered by a search field beside it', async () => {
    const list = await start('listbox', {filter}, {search: true})
    await list.focus(list.part('input'))
    await press('ch{ArrowDown}{Enter}')
    expect([list.labels(), list.selected()]).toEqual([['Cherry'], ['Cherry']])
  })
})
