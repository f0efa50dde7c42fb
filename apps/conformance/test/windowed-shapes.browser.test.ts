import {grid, groupBy, matchText, tree, windowed} from '@detent/dom'
import {expect, test} from 'vitest'
import {press} from '#person'
import {inEveryAdapter} from '../support/mount'
import {add, edges, frames, isOnTop} from '../support/position'

const range = (length, make) => Array.from({length}, (_, index) => make(index))
const cells = range(10_003, String)
const byHundreds = groupBy((cell) => `G${Math.floor(cell / 100)}`, {separators: false})
const branches = range(100, (id) => ({id, label: `Branch ${id}`, children: range(999, (at) => `Leaf ${id}.${at}`)}))

function style() {
  add('style').textContent = '[data-part=content]{margin:0;padding:0} [data-part=line]{background:white}'
}
const activeIn = (box) => box.all('[data-highlighted]')[0]
const topOf = (box, label) => Math.round(edges(box.row(label)).top - edges(box.part('menu')).top)

inEveryAdapter('A windowed grid', ({start}) => {
  async function open(options, settings) {
    style()
    const features = [grid({columns: 5}), windowed(settings)]
    const box = await start('combobox', {items: cells, features, ...options}, {lines: true, content: true})
    await press('{ArrowDown}')
    await frames()
    return box
  }

  test.each([
    ['given', {rowHeight: 25}, 25],
    ['measured', {}, 20],
  ])('with %s heights draws whole lines, each where it belongs', async (_, settings, height) => {
    const box = await open({}, settings)
    const menu = box.part('menu')
    expect(menu.scrollHeight).toBe(2001 * height)
    menu.scrollTop = 1000 * height
    await frames()
    expect([topOf(box, '5000'), topOf(box, '5004'), topOf(box, '5005')]).toEqual([0, 0, height])
    expect(box.row('5000').parentElement.getAttribute('aria-rowindex')).toBe('1001')
    expect(box.all('[role=row]').filter((line) => line.childElementCount !== 5)).toEqual([])
    expect([box.rows().length < 250, box.highlighted(), box.all('[aria-posinset]')]).toEqual([true, '0', []])
  })

  test('keeps the highlight in view, clear of a header that sticks', async () => {
    const box = await open({groups: byHundreds})
    for (const [keys, label] of [
      ['{ArrowRight}{PageDown}{PageDown}{PageDown}', '151'],
      ['{PageUp}{ArrowUp}', '96'],
      ['{Control>}{End}{/Control}', '10002'],
      ['{ArrowUp}{PageUp}', '9947'],
    ]) {
      await press(keys)
      await frames()
      expect([box.highlighted(), isOnTop(activeIn(box))]).toEqual([label, true])
    }
    expect([topOf(box, 'G99'), topOf(box, '9947')]).toEqual([0, 20])
  })

  test('fills its lines again as a search narrows it', async () => {
    const box = await open({filter: matchText({mode: 'startsWith'})})
    await press('{Control>}{End}{/Control}999')
    await expect
      .poll(() => box.all('[role=row]').map((line) => line.textContent))
      .toEqual(['9999990999199929993', '99949995999699979998', '9999'])
    expect(topOf(box, '999')).toBe(0)
  })
})

inEveryAdapter('A grid that is not windowed', ({start}) => {
  test('shows a group’s header with any cell of its first line', async () => {
    const options = {items: cells.slice(0, 200), groups: byHundreds, features: [grid({columns: 5})]}
    const list = await start('listbox', options, {lines: true})
    await press('{ArrowRight}{PageDown}{PageDown}{PageUp}{PageUp}{ArrowUp}')
    expect([list.highlighted(), topOf(list, 'G0')]).toEqual(['1', 0])
  })
})

inEveryAdapter('A windowed tree of 100,000 items', ({start}) => {
  const features = [tree({children: (item) => item.children}), windowed()]

  test('opens on a selection far inside, and closes its branch in view', async () => {
    style()
    const options = {items: branches, features, initialSelectedItem: 'Leaf 70.500'}
    const select = await start('select', options, {content: true})
    await press('{ArrowDown}')
    await frames()
    const place = ['level', 'posinset', 'setsize'].map((name) => activeIn(select).getAttribute(`aria-${name}`))
    expect([select.highlighted(), isOnTop(activeIn(select)), place]).toEqual(['Leaf 70.500', true, ['2', '501', '999']])
    await press('{ArrowLeft}{ArrowLeft}')
    await frames()
    expect([select.highlighted(), isOnTop(activeIn(select)), select.api.rowCount]).toEqual(['Branch 70', true, 100])
    expect(select.rows().length).toBeLessThan(40)
  })

  test('takes an Enter that comes before its search has ended', async () => {
    style()
    const options = {items: branches, features, filter: matchText({rank: true}), defaultHighlightedIndex: 0}
    const box = await start('combobox', options, {content: true})
    await press('99.99{Enter}')
    await expect.poll(() => box.state.selectedItem).toBe('Leaf 99.99')
  })
})
