import {groupBy, matchText} from '@detent/dom'
import {expect, test} from 'vitest'
import {click, press} from '#person'
import {inEveryAdapter} from '../support/mount'

const items = ['Apple', 'Banana', 'Apricot', 'Blueberry', 'Cherry']
const initial = (item) => item[0]
const filter = matchText()

inEveryAdapter('Groups', ({start}) => {
  test('have headers that the keys pass over, and separators between them', async () => {
    const select = await start('select', {items, groups: groupBy(initial)})
    await press('{ArrowDown}{ArrowDown}{ArrowDown}')
    expect(select.labels()).toEqual(['A', 'Apple', 'Apricot', 'B', 'Banana', 'Blueberry', 'C', 'Cherry'])
    expect([select.highlighted(), select.state.highlightedIndex]).toEqual(['Banana', 2])
    expect(select.all('[data-part=separator]')).toHaveLength(2)
    await click(select.row('C'))
    expect([select.isOpen, select.state.selectedItem]).toEqual([true, null])
  })

  test('vanish when the filter empties them, and are searched while collapsed', async () => {
    const box = await start('combobox', {items, filter, groups: groupBy(initial, {collapsible: true, collapsed: true})})
    await press('{ArrowDown}')
    expect(box.labels()).toEqual(['A', 'B', 'C'])
    await press('rry')
    expect(box.labels()).toEqual(['B', 'Blueberry', 'C', 'Cherry'])
    await press('{Backspace>3/}')
    expect(box.labels()).toEqual(['A', 'B', 'C'])
  })

  test('collapse as a tree does', async () => {
    const select = await start('select', {items, groups: groupBy(initial, {collapsible: true})})
    await press('{ArrowDown}{ArrowRight}')
    expect([select.highlighted(), select.row('Apple').getAttribute('aria-level')]).toEqual(['Apple', '2'])
    expect([select.part('menu').getAttribute('role'), select.control.getAttribute('aria-haspopup')]).toEqual([
      'tree',
      'tree',
    ])
    await press('{ArrowLeft}{ArrowLeft}')
    expect([select.highlighted(), select.row('A').getAttribute('aria-expanded')]).toEqual(['A', 'false'])
    expect(select.labels().slice(0, 2)).toEqual(['A', 'B'])
    await press('{Enter}')
    expect([select.labels()[1], select.isOpen]).toEqual(['Apple', true])
    await click(select.row('B'))
    expect([select.row('Banana'), select.highlighted()]).toEqual([undefined, 'B'])
  })

  test('that are selectable too collapse by their chevron, which selects nothing', async () => {
    const groups = groupBy(initial, {collapsible: true, selectable: true})
    const list = await start('listbox', {items, multiple: true, groups}, {chevrons: true})
    await click(list.part('group-toggle'))
    expect([list.labels().slice(0, 2), list.state.selectedItems]).toEqual([['▸A', '▸B'], []])
    await click(list.part('group-toggle'))
    expect(list.labels().slice(0, 2)).toEqual(['▸A', 'Apple'])
  })

  test.each([false, true])('are selected whole, without their disabled items (memoised rows: %s)', async (memoRows) => {
    const options = {
      items,
      multiple: true,
      groups: groupBy(initial, {selectable: true}),
      isItemDisabled: (item) => item === 'Blueberry',
    }
    const list = await start('listbox', options, {memoRows})
    const checked = () => ['A', 'B', 'C'].map((label) => list.row(label).getAttribute('aria-checked'))
    await press(' ')
    await click(list.row('B'))
    expect([list.state.selectedItems, checked()]).toEqual([
      ['Apple', 'Apricot', 'Banana'],
      ['true', 'true', 'false'],
    ])
    await click(list.row('Apple'))
    await click(list.row('B'))
    expect([list.state.selectedItems, checked()]).toEqual([['Apricot'], ['mixed', 'false', 'false']])
  })

  test.each([
    ['two labels', {items, groups: groupBy((item) => (item === 'Apple' ? ['Recent', 'All'] : 'All'))}],
    ['two entries', {items: ['Apple', ...items], groups: groupBy((_, index) => (index ? 'All' : 'Recent'))}],
  ])('may list one item twice, by %s', async (_, options) => {
    const list = await start('listbox', {...options, multiple: true})
    await press('{ArrowDown} ')
    expect([list.selected(), list.state.selectedItems]).toEqual([['Apple', 'Apple'], ['Apple']])
    expect(new Set(list.rows().map((row) => row.id)).size).toBe(list.rows().length)
    await press('{Control>}a{/Control}')
    expect(list.state.selectedItems).toEqual(items)
  })
})
