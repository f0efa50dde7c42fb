import {groupBy} from '@detent/core'
import {describe, expect, test} from 'vitest'
import {disabling, fruit, listbox, select, startsWith} from './support/drive'

const byInitial = (options) => groupBy((item) => item[0], options)
const grouped = (groupOptions, options) => listbox({groups: byInitial(groupOptions), filter: startsWith, ...options})

describe('Groups', () => {
  test('list their items under headers, in order of first appearance and after those of no group', () => {
    const groups = groupBy((_, index) => ['X', null, ['Y', 'X', 'Y'], '', [], 7][index])
    const list = listbox({items: [...'abcdef'], groups})
    expect(list.labels().join('')).toBe('bde-Xac-Yc-7f')
    expect(
      list
        .rows()
        .map(({index = '-'}) => index)
        .join(''),
    ).toBe('012--34--5--6')
    expect(new Set(list.rows().map(({key}) => key)).size).toBe(13)
    expect([list.rows()[0].group, list.rows()[5].group]).toEqual([undefined, 'X'])
    expect(grouped({separators: false}).labels()).toEqual(['A', 'Apple', 'Apricot', 'B', 'Banana', 'C', 'Cherry'])
  })

  test('have rows and positions only within the list', () => {
    const {list} = grouped().context()
    expect([list.rowAt(-1), list.rowAt(9), list.indexAt(9)]).toEqual([undefined, undefined, -1])
    expect([-1, 0, 2, 3, 4].map(list.positionOf)).toEqual([-1, 1, 5, 8, -1])
    expect(['Apricot', 'Cherry', 'Fig'].map((item) => list.indexOf(item))).toEqual([1, 3, -1])
    expect(list.rowAt(3)).toMatchObject({kind: 'separator', label: '', position: 3})
  })

  test('are told the index in the items that were passed, while filtering too', () => {
    expect(
      grouped({}, {groups: groupBy((_, index) => `At ${index}`)})
        .type('c')
        .labels(),
    ).toEqual(['At 3', 'Cherry'])
  })

  test('count their items and those selected, in a header that is new only when a count is', () => {
    const list = grouped({}, {multiple: true}).click(1)
    const [header] = list.rows()
    expect(header).toMatchObject({kind: 'group', expanded: true, count: 2, selectedCount: 1, firstIndex: 0})
    expect(list.click(5).rows()[0]).toBe(header)
    expect(list.click(2).rows()[0].selectedCount).toBe(2)
  })

  test('keep their list when written anew, and not when they group otherwise', () => {
    const list = grouped()
    const before = list.context().list
    expect(list.set({groups: byInitial()}).context().list).toBe(before)
    expect(
      list
        .set({groups: groupBy((item) => item[0].replace('C', 'B'))})
        .labels()
        .slice(4),
    ).toEqual(['B', 'Banana', 'Cherry'])
  })

  test('are passed over by the keys and by screen readers', () => {
    const list = grouped({selectable: true})
    expect(list.send('key.down key.down key.down').highlighted()).toBe('Banana')
    expect(list.send('key.character', {key: 'c'}).context().highlight.position).toBe(8)
    expect(list.row(0)).toEqual({id: 'detent-row-0', role: 'presentation', 'data-part': 'group'})
    expect(list.row(3)).toEqual({
      id: 'detent-row-3',
      role: 'presentation',
      'data-part': 'separator',
      'aria-hidden': true,
    })
    expect(list.row(1)).toEqual({id: 'detent-item-0', role: 'option', 'data-part': 'item', 'aria-selected': false})
  })

  test('are named when the keyboard enters them', () => {
    const list = grouped()
    expect([1, 2, 3].map(() => list.send('key.down').said())).toEqual([['A, group'], [], ['B, group']])
    expect(list.hover(8).said()).toEqual([])
    expect(grouped({collapsible: true}).send('key.down key.down').said()).toEqual([])
    expect(
      listbox({groups: groupBy((item) => (item === 'Apple' ? null : 'X'))})
        .send('key.end')
        .send('key.home')
        .said(),
    ).toEqual([])
  })

  test('keep the highlight on the same listing of an item that is in two of them', () => {
    const groups = groupBy((item) => (item === 'Apple' ? ['Recent', 'All'] : 'All'))
    const list = listbox({groups})
      .send('key.down key.down')
      .set({items: [...fruit, 'Fig']})
    expect(list.rows()[list.context().highlight.position]).toMatchObject({item: 'Apple', group: 'All'})
    expect(list.set({items: ['Fig', ...fruit], groups: byInitial()}).highlighted()).toBe('Apple')
  })

  test('need a function', () => {
    expect(() => groupBy('country')).toThrow('`groupBy` takes a function')
  })
})

describe('Collapsible groups', () => {
  test('make a tree', () => {
    const list = grouped({collapsible: true})
    expect(list.parts().menu.role).toBe('tree')
    expect(list.row(0)).toEqual({
      id: 'detent-row-0',
      role: 'treeitem',
      'aria-level': 1,
      'aria-expanded': true,
      'data-open': '',
      'data-part': 'group',
    })
    expect(list.row(1)).toMatchObject({role: 'treeitem', 'aria-level': 2})
    expect(list.set({groups: groupBy(() => null, {collapsible: true})}).row(0)['aria-level']).toBe(1)
    expect(list.set({readOnly: true}).parts().menu['aria-readonly']).toBe(undefined)
  })

  test('close and open one by one, with the highlight staying on the header', () => {
    const list = grouped({collapsible: true}).send('key.down key.enter')
    expect([list.labels().join(' '), list.highlighted(), list.selected()]).toEqual(['A - B Banana - C Cherry', 'A', []])
    expect(list.send('group.toggle', {position: 2}).labels().join(' ')).toBe('A - B - C Cherry')
    expect(list.highlighted()).toBe('B')
    expect(list.click(0).send('group.toggle', {position: 1}).labels().join(' ')).toBe('A Apple Apricot - B - C Cherry')
    expect(list.send('group.enterHeader', {position: 4}).highlighted()).toBe('B')
    expect([list.set({items: ['Fig', ...fruit]}).highlighted(), list.set({items: ['Fig']}).highlighted()]).toEqual([
      'B',
      undefined,
    ])
  })

  test('may start closed, and all start open for each search', () => {
    expect(
      grouped({collapsible: true, collapsed: ['A', 'C']})
        .labels()
        .join(' '),
    ).toBe('A - B Banana - C')
    expect(grouped({collapsed: true}).labels()).toHaveLength(9)
    const list = grouped({collapsible: true, collapsed: true})
    expect(list.type(' ').labels().join('')).toBe('A-B-C')
    expect(list.type('b').labels()).toEqual(['B', 'Banana'])
    expect(list.click(0).type('b ').labels()).toEqual(['B'])
    expect(list.type('ba').labels()).toEqual(['B', 'Banana'])
  })

  test('are not picked by leaving', () => {
    const picker = select({groups: byInitial({collapsible: true})})
      .send('key.down')
      .send('blur', {cause: 'tab'})
    expect(picker.labels()).toHaveLength(9)
  })
})

describe('Selectable groups', () => {
  test('toggle their enabled items, and say whether none, some or all are selected', () => {
    const list = grouped({selectable: true, collapsible: true}, {multiple: true})
    const marks = (row) => [row['aria-checked'], row['data-mixed'], row['data-selected'], row['aria-selected']]
    expect(marks(list.click(5).row(0))).toEqual([false, undefined, undefined, undefined])
    expect(marks(list.click(1).row(0))).toEqual(['mixed', '', undefined, undefined])
    expect(marks(list.click(0).row(0))).toEqual([true, undefined, '', undefined])
    expect(list.click(0).click(7).selected()).toEqual(['Banana', 'Cherry'])
    const partly = grouped({selectable: true}, {multiple: true, ...disabling('Apple')}).click(0)
    expect([partly.selected(), partly.row(0)['aria-checked'], partly.row(0)['aria-expanded']]).toEqual([
      ['Apricot'],
      true,
      undefined,
    ])
  })

  test('only collapse in a single picker, and a range passes over headers', () => {
    expect(grouped({selectable: true, collapsible: true}).click(0).selected()).toEqual([])
    expect(grouped({collapsible: true}, {multiple: true}).click(0).selected()).toEqual([])
    expect(grouped({}, {multiple: true}).click(2).click(5, {extend: true}).selected()).toEqual(['Apricot', 'Banana'])
  })
})

test.each([
  ['key.down', 'A'],
  ['key.down key.down key.down key.down', 'B'],
])('a controlled highlight, after %s, rests on the header %s, which has no index', (types, label) => {
  const list = grouped(
    {collapsible: true},
    {highlightedIndex: -1, onHighlightedIndexChange: ({highlightedIndex}) => list.set({highlightedIndex})},
  )
  expect([list.send(types).highlighted(), list.state().highlightedIndex]).toEqual([label, -1])
})

test('a highlight follows its item to another place among the groups', () => {
  expect(
    grouped()
      .send('key.down')
      .set({items: ['Fig', ...fruit]})
      .highlighted(),
  ).toBe('Apple')
})
