import {creatable, groupBy, matchText} from '@detent/dom'
import {recorder, replay} from '@detent/inspect'
import {expect, test} from 'vitest'
import {press} from '#person'
import {inEveryAdapter} from '../support/mount'

const items = ['Bahamas', 'Isle of Man', 'Peru', 'Macao', 'Oman', 'Mali']
const inListOrder = ['Bahamas', 'Isle of Man', 'Macao', 'Oman', 'Mali']
const bestFirst = ['Macao', 'Mali', 'Isle of Man', 'Bahamas', 'Oman']
const long = [...Array.from({length: 30_000}, (_, index) => (index % 3000 ? `${index}` : `Oman ${index}`)), 'Macao']
const filter = matchText({rank: true})

inEveryAdapter('Ranked matches', ({start}) => {
  test('come best first, and the list has its own order again without a query', async () => {
    const box = await start('combobox', {items, filter})
    await press('ma')
    expect(box.labels()).toEqual(bestFirst)
    await press('{Backspace>2/}')
    expect(box.labels()).toEqual(items)
  })

  test('put the default highlight on the best, which Enter takes', async () => {
    const box = await start('combobox', {items: [...items, 'Man'], filter, defaultHighlightedIndex: 0})
    await press('ma')
    expect(box.highlighted()).toBe('Macao')
    await press('n')
    expect(box.highlighted()).toBe('Man')
    await press('{Enter}')
    expect(box.state.selectedItem).toBe('Man')
  })

  test('follow the option when it changes, and the highlight stays with its item', async () => {
    const box = await start('combobox', {items, filter: matchText()})
    await press('ma{ArrowDown}')
    expect([box.labels(), box.highlighted()]).toEqual([inListOrder, 'Bahamas'])
    await box.set({filter})
    expect([box.labels(), box.highlighted()]).toEqual([bestFirst, 'Bahamas'])
    await box.set({filter: matchText({rank: false})})
    expect(box.labels()).toEqual(inListOrder)
  })

  test('order the groups by their best match', async () => {
    const groups = groupBy((item) => (['Macao', 'Oman'].includes(item) ? 'Asia' : 'Elsewhere'))
    const box = await start('combobox', {items, filter, groups})
    await press('ma')
    expect(box.labels()).toEqual(['Asia', 'Macao', 'Oman', 'Elsewhere', 'Mali', 'Isle of Man', 'Bahamas'])
  })

  test('stand above the row that creates', async () => {
    const box = await start('combobox', {items, filter, create: creatable(String)})
    await press('ma')
    expect(box.labels()).toEqual([...bestFirst, box.part('create').textContent])
  })

  test('complete the text inline', async () => {
    const box = await start('combobox', {items, filter, autocomplete: 'both'})
    await press('m')
    expect([box.control.value, box.highlighted(), box.labels()[0]]).toEqual(['macao', 'Macao', 'Macao'])
  })

  test('give Enter the best of a long list', async () => {
    const box = await start('combobox', {filter, items: long, defaultHighlightedIndex: 0})
    await press('m{Enter}')
    await expect.poll(() => box.state.selectedItem).toBe('Macao')
  })

  test('of a long list replay to the same pick', async () => {
    const tape = recorder()
    const box = await start('combobox', {filter, items: long, autocomplete: 'both', inspect: tape})
    await press('ma{Enter}')
    expect(box.state.selectedItem).toBe('Macao')
    expect(replay(JSON.stringify(tape), {filter, items: long}).state).toEqual(box.state)
  })
})
