import {expect, test} from 'vitest'
import {isRealBrowser, press} from '#person'
import {server} from '../support/answers'
import {inEveryAdapter} from '../support/mount'

const numbered = (from, to) => Array.from({length: to - from}, (_, offset) => `Row ${from + offset}`)

inEveryAdapter('A remote source', ({start}) => {
  test('waits for a pause in the typing, and for enough of it', async () => {
    const {source, requests, asked} = server({debounce: 60_000, minLength: 2})
    const box = await start('combobox', {source})
    await press('a')
    expect(box.control.hasAttribute('data-loading')).toBe(false)
    await press('p')
    expect([requests, box.control.hasAttribute('data-loading')]).toEqual([[], true])
    await box.set({source: {...source, debounce: 1}})
    await press('r')
    expect((await asked(1)).query).toBe('apr')
  })

  test('aborts an outdated request, and keeps the newest answer', async () => {
    const {source, asked} = server()
    const box = await start('combobox', {source})
    await press('a')
    const first = await asked(1)
    await press('p')
    await (await asked(2)).answer(['Apple'])
    await first.answer(['Banana'])
    expect([box.labels(), first.signal.aborted]).toEqual([['Apple'], true])
  })

  test('shows an answer after an empty one, as the server corrected it, and answers again from the cache', async () => {
    const {source, requests, asked} = server()
    const box = await start('combobox', {source, defaultHighlightedIndex: 0})
    await press('z')
    await (await asked(1)).answer([])
    await press('x')
    await (await asked(2)).answer(['Apple'])
    expect([box.labels(), box.highlighted()]).toEqual([['Apple'], 'Apple'])
    await press('{Backspace}')
    expect([box.labels(), requests.length]).toEqual([[], 2])
  })

  test('lets Enter pick nothing from the rows of an earlier text', async () => {
    const {source, asked} = server()
    const box = await start('combobox', {source, defaultHighlightedIndex: 0})
    await press('a')
    await (await asked(1)).answer(['Apple'])
    await press('n{Enter}')
    expect(box.state.selectedItem).toBe(null)
  })

  test('pages by keyboard, past an empty page, without duplicates, until a cursor repeats', async () => {
    const {source, requests, asked} = server()
    const select = await start('select', {source}, {search: true, popup: true})
    await press('{Enter}')
    await (await asked(1)).answer(numbered(0, 30), 'b')
    await press('{ArrowUp}')
    await (await asked(2)).answer([], 'c')
    await (await asked(3)).answer(numbered(28, 60), 'b')
    expect([select.labels(), select.highlighted()]).toEqual([numbered(0, 60), 'Row 29'])
    await press('{Control>}{End}{/Control}')
    expect(requests.map(({cursor}) => cursor)).toEqual([undefined, 'b', 'c'])
  })

  test.runIf(isRealBrowser)('pages by scrolling, which stays where it is', async () => {
    const {source, asked} = server()
    const box = await start('combobox', {source})
    await press('{ArrowDown}')
    await (await asked(1)).answer(numbered(0, 30), 30)
    box.part('menu').scrollTop = 390
    await (await asked(2)).answer(numbered(30, 60))
    expect([box.rows().length, box.part('menu').scrollTop]).toEqual([60, 390])
  })

  test('drops its cache and loads again when its key changes', async () => {
    const {source, asked} = server({key: 'France'})
    const box = await start('combobox', {source})
    await press('p')
    await (await asked(1)).answer(['Paris'])
    await box.set({source: {...source, key: 'Italy'}})
    expect(box.labels()).toEqual([])
    await (await asked(2)).answer(['Pisa'])
    expect(box.labels()).toEqual(['Pisa'])
  })

  test('serves a select that has no search field, with typeahead', async () => {
    const {source, asked} = server()
    const select = await start('select', {source})
    await press('{Enter}')
    await (await asked(1)).answer(['Apple', 'Banana'])
    await press('b')
    expect([select.labels(), select.highlighted()]).toEqual([['Apple', 'Banana'], 'Banana'])
  })

  test('does not wrap at the last loaded row while there are more', async () => {
    const {source, asked} = server()
    const box = await start('combobox', {source})
    await press('{ArrowDown}')
    await (await asked(1)).answer(['Apple', 'Banana'], 2)
    await press('{ArrowDown}{ArrowDown}{ArrowDown}')
    expect(box.highlighted()).toBe('Banana')
  })

  test('hands focus from a retry button in the popup back to the input', async () => {
    const {source, asked} = server()
    const box = await start('combobox', {source}, {popup: true, footer: true})
    box.all('[data-footer]')[0].addEventListener('click', () => box.api.retry())
    await press('a')
    await (await asked(1)).fail(new Error('Offline'))
    await press('{Tab}{Enter}')
    expect([(await asked(2)).query, box.isOpen, document.activeElement]).toEqual(['a', true, box.control])
  })

  test('says that a request failed, keeps the selection, and retries', async () => {
    const {source, asked} = server()
    const box = await start('combobox', {source, initialSelectedItem: 'Fig'})
    await press('{ArrowDown}')
    await (await asked(1)).fail(new Error('Offline'))
    await expect.poll(() => document.querySelector('[role=status]').textContent).toBe('Loading failed')
    await box.call((api) => api.retry())
    await (await asked(2)).answer(['Apple'])
    expect([box.labels(), box.state.selectedItem, box.control.value]).toEqual([['Apple'], 'Fig', 'Fig'])
  })

  test.each([
    ['closes', () => press('{Escape}')],
    ['unmounts', (box) => box.call(box.unmount)],
  ])('aborts its request when the picker %s', async (_, leave) => {
    const {source, asked} = server()
    const box = await start('combobox', {source})
    await press('{ArrowDown}')
    const {signal} = await asked(1)
    await leave(box)
    expect(signal.aborted).toBe(true)
  })
})
