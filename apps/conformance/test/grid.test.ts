import {creatable, formField, grid, groupBy, matchText} from '@detent/dom'
import {expect, test} from 'vitest'
import {click, press} from '#person'
import {inEveryAdapter, takeWarnings} from '../support/mount'

const cells = 'a1 a2 a3 a4 a5 b1 b2 b3 b4 b5'.split(' ')
const inColumns = (options) => ({items: cells, features: [grid({columns: 3})], ...options})
const byLetter = (settings) => groupBy((item) => item[0].toUpperCase(), settings)
const lines = {lines: true}
const linesOf = (box) =>
  box.all('[role=row]').map((line) => [...line.children].map((cell) => cell.textContent).join(' '))
const keys = {'↓': '{ArrowDown}', '↑': '{ArrowUp}', '→': '{ArrowRight}', '←': '{ArrowLeft}'}

/** The highlighted cell after each of these arrows. */
async function path(box, arrows) {
  const visited = []
  for (const arrow of arrows) {
    await press(keys[arrow])
    visited.push(box.highlighted())
  }
  return visited.join(' ')
}

inEveryAdapter('A grid', ({start}) => {
  test('is rows of cells, which say where they are', async () => {
    const box = await start('combobox', inColumns({groups: byLetter()}), lines)
    await press('{ArrowDown}')
    const menu = box.part('menu')
    expect([
      box.control.getAttribute('aria-haspopup'),
      ...['role', 'aria-rowcount', 'aria-colcount'].map((name) => menu.getAttribute(name)),
    ]).toEqual(['grid', 'grid', '6', '3'])
    expect(linesOf(box)).toEqual(['A', 'a1 a2 a3', 'a4 a5', 'B', 'b1 b2 b3', 'b4 b5'])
    expect(
      box
        .all('[role=row]')
        .map((line) => line.getAttribute('aria-rowindex'))
        .join(''),
    ).toBe('123456')
    const described = (label) =>
      ['role', 'aria-colindex', 'aria-colspan'].map((name) => box.row(label).getAttribute(name))
    expect(['B', 'b5'].map(described)).toEqual([
      ['rowheader', '1', '3'],
      ['gridcell', '2', null],
    ])
  })

  test.each(['select', 'combobox', 'listbox'])('in a %s, four arrows move and Enter picks', async (kind) => {
    const box = await start(kind, inColumns(), lines)
    if (kind !== 'listbox') await press('{ArrowDown}')
    expect(await path(box, '→↓→→←←↑')).toBe('a2 a5 b1 b2 b1 a5 a2')
    await press('{Enter}')
    expect(box.state.selectedItem).toBe('a2')
  })

  test('a short line takes the highlight on its last cell, and the column is kept beyond it', async () => {
    const list = await start('listbox', inColumns({groups: byLetter()}), lines)
    expect(await path(list, '→→↓↓↓↓↑↑↑↑')).toBe('a2 a3 a5 b3 b5 b5 b3 a5 a3 a3')
    expect(await path(list, '↓←↑')).toBe('a5 a4 a1')
  })

  test('with loop, a column and the whole grid wrap at their ends', async () => {
    const box = await start('combobox', inColumns(), lines)
    expect(await path(box, '↓←→→↑↓')).toBe('a1 b5 a1 a2 b5 a2')
  })

  test('disabled cells are passed over, and a column that ends in them leads on to another', async () => {
    const isItemDisabled = (item) => ['a2', 'a4', 'b5'].includes(item)
    const list = await start('listbox', inColumns({isItemDisabled}), lines)
    expect(await path(list, '→←↓↓↑')).toBe('a3 a1 b2 b2 a1')
    await list.set({items: cells.slice(0, 5)})
    expect(await path(list, '↓')).toBe('a5')
  })

  test('right to left, Left leads to the next cell', async () => {
    const within = document.body.appendChild(Object.assign(document.createElement('div'), {dir: 'rtl'}))
    const list = await start('listbox', inColumns(), {...lines, within})
    expect(await path(list, '←←↓→')).toBe('a2 a3 b1 a5')
  })

  test('Left and Right are the text’s while nothing is highlighted, as after each letter', async () => {
    const box = await start('combobox', inColumns({filter: matchText()}), lines)
    await press('1{ArrowLeft}')
    expect([box.control.selectionStart, linesOf(box)]).toEqual([0, ['a1 b1']])
    expect([await path(box, '↓→'), box.control.selectionStart]).toEqual(['a1 b1', 0])
    await press('b{ArrowRight}')
    expect([box.control.value, box.control.selectionStart, box.highlighted()]).toEqual(['b1', 2, undefined])
  })

  test('Home and End stay in the line, go to the ends with Ctrl, and PageDown moves ten lines', async () => {
    const list = await start('listbox', inColumns({items: Array.from({length: 50}, (_, at) => `${at}`)}), lines)
    const after = (key) => press(key).then(list.highlighted)
    expect(await after('{ArrowRight}{PageDown}')).toBe('31')
    expect([await after('{End}'), await after('{Home}'), await after('{PageDown}')]).toEqual(['32', '30', '48'])
    expect([await after('{Control>}{Home}{/Control}'), await after('{Control>}{End}{/Control}')]).toEqual(['0', '49'])
  })

  test('a header that acts is a cell of its own line, and Left among the items does not jump to it', async () => {
    const groups = byLetter({collapsible: true, selectable: true})
    const list = await start('listbox', inColumns({groups, multiple: true}), lines)
    expect(await path(list, '↓→←↑')).toBe('a1 a2 a1 A')
    await press(' {ArrowLeft}')
    expect(linesOf(list)).toEqual(['A', 'B', 'b1 b2 b3', 'b4 b5'])
    const names = ['role', 'aria-expanded', 'aria-selected', 'aria-checked', 'aria-level']
    expect(names.map((name) => list.row('A').getAttribute(name))).toEqual(['gridcell', 'false', 'true', null, null])
  })

  test('Shift extends a range, and a click picks', async () => {
    const list = await start('listbox', inColumns({multiple: true}), lines)
    await press('{ArrowRight}{Shift>}{ArrowDown}{ArrowLeft}{/Shift}')
    await click(list.row('b5'))
    expect(list.selected()).toEqual(['a2', 'a3', 'a4', 'b5'])
  })

  test('the create row has a line to itself', async () => {
    const box = await start('combobox', inColumns({filter: matchText(), create: creatable(String)}), lines)
    await press('a')
    expect(linesOf(box)).toEqual(['a1 a2 a3', 'a4 a5', 'Create “a”'])
    expect(await path(box, '↓→↓↓↑')).toBe('a1 a2 a5 Create “a” a5')
  })

  test('the number of columns may change, and the grid may go, under the highlight', async () => {
    const list = await start('listbox', inColumns({form: formField({name: 'cell', required: true})}), lines)
    await press('{ArrowDown}')
    expect(list.control.hasAttribute('aria-required')).toBe(false)
    await list.set({features: [grid({columns: 5})]})
    expect([linesOf(list), await path(list, '↓')]).toEqual([['a1 a2 a3 a4 a5', 'b1 b2 b3 b4 b5'], 'b4'])
    await list.set({features: []})
    expect([list.control.getAttribute('role'), list.labels(), linesOf(list), await path(list, '↓')]).toEqual([
      'listbox',
      cells,
      [],
      'b5',
    ])
  })
})

inEveryAdapter('A grid that is drawn from rows alone', ({start, adapter}) => {
  test('is warned of, unless the binder draws its lines', async () => {
    const list = await start('listbox', inColumns())
    await press('{ArrowDown}')
    expect([list.highlighted(), takeWarnings()]).toEqual([
      'a4',
      adapter === 'vanilla' ? [] : [expect.stringContaining('`getLineProps(line)`')],
    ])
  })
})
