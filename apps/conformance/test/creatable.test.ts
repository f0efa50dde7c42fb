import {creatable, matchText} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {press} from '#person'
import {deferred} from '../support/answers'
import {inEveryAdapter} from '../support/mount'
import {paste} from '../support/paste'
import {settle} from '../support/settle'

const filter = matchText()
const create = creatable((text) => text)

inEveryAdapter('Creating items', ({start}) => {
  test('is offered only where the text matches no label', async () => {
    const box = await start('combobox', {filter, create})
    await press('appl')
    expect(box.labels()).toEqual(['Apple', 'Create “appl”'])
    await press('e ')
    expect(box.labels()).toEqual(['Apple'])
  })

  test('takes just Enter where nothing else matches', async () => {
    const box = await start('combobox', {filter, create})
    await press(' Kiwi {Enter}')
    expect(box.state).toMatchObject({selectedItem: 'Kiwi', inputValue: 'Kiwi', isOpen: false})
  })

  test('is no longer offered once it is done, where the text stays', async () => {
    const list = await start('listbox', {filter, create, multiple: true}, {search: true})
    await list.focus(list.part('input'))
    await press('Kiwi{Enter}')
    expect([list.state.selectedItems, list.labels()]).toEqual([['Kiwi'], []])
  })

  test('keeps the text when it fails, and can be tried again', async () => {
    const [create, calls] = deferred()
    const box = await start('combobox', {filter, create, multiple: true})
    await press('Kiwi{Enter}{Enter}')
    expect([calls.length, box.control.hasAttribute('data-loading')]).toEqual([1, true])
    calls[0].reject(new Error('Offline'))
    await settle()
    expect([box.control.value, box.state.selectedItems, box.control.hasAttribute('data-loading')]).toEqual([
      'Kiwi',
      [],
      false,
    ])
    await press('{Enter}')
    calls[1].resolve('Kiwi')
    await settle()
    expect([box.control.value, box.state.selectedItems]).toEqual(['', ['Kiwi']])
  })

  test('leaves alone what was typed while it waited', async () => {
    const [create, calls] = deferred()
    const box = await start('combobox', {filter, create, multiple: true})
    await press('Kiwi{Enter}s')
    calls[0].resolve('Kiwi')
    await settle()
    expect([box.control.value, box.state.selectedItems]).toEqual(['Kiwis', ['Kiwi']])
  })

  test('adds each value of a pasted list in one change, taking the items that exist', async () => {
    const onSelectedItemsChange = vi.fn()
    const box = await start('combobox', {filter, create, multiple: true, onSelectedItemsChange})
    expect(await paste(box.control, 'Kiwi')).toBe(false)
    expect(await paste(box.control, 'Kiwi, banana\tFig\r\n\nkiwi,')).toBe(true)
    expect(onSelectedItemsChange.mock.calls.map(([change]) => change.selectedItems)).toEqual([
      ['Kiwi', 'Banana', 'Fig'],
    ])
  })

  test('puts the pasted values that failed or did not fit into the input', async () => {
    const picky = creatable((text) => (text === 'Stone' ? Promise.reject(new Error('Not a fruit')) : text))
    const box = await start('combobox', {filter, create: picky, multiple: true, maxSelected: 2})
    await paste(box.control, 'Kiwi,Stone,Fig,Lime')
    expect([box.state.selectedItems, box.control.value]).toEqual([['Kiwi'], 'Stone, Fig, Lime'])
  })

  test('shows markup as text in rows, tags, the create row and announcements', async () => {
    const label = '<img src=x onerror=alert(1)>'
    const box = await start('combobox', {items: [label], filter, create, multiple: true}, {tags: true})
    await press('{ArrowDown}{Enter}<img src')
    expect([box.labels(), box.tagLabels()]).toEqual([[label, 'Create “<img src”'], [label]])
    await expect.poll(() => document.querySelector('[role=status]').textContent).toContain(`${label} selected`)
    expect(document.querySelector('img')).toBe(null)
  })
})
