import {creatable, matchText, remote} from '@detent/dom'
import {expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {deferred, server} from '../support/answers'
import {expectSpoken, inEveryAdapter} from '../support/mount'
import {paste} from '../support/paste'
import {settle} from '../support/settle'

const filter = matchText()
const create = creatable((text) => text)

inEveryAdapter('Enter before the server has answered', ({start}) => {
  async function pressedEarly(text, options) {
    const {source, asked, requests} = server({debounce: 60_000})
    const box = await start('combobox', {source, ...options})
    await press(`${text}{Enter}`)
    await expect.poll(() => requests.at(-1)?.query).toBe(text)
    return {box, request: requests.at(-1), asked}
  }

  test('creates the item once it is known to be new', async () => {
    const {box, request} = await pressedEarly('Kiwi', {create, multiple: true})
    expect([box.isOpen, box.control.value, box.state.selectedItems]).toEqual([true, 'Kiwi', []])
    await request.answer([])
    expect([box.control.value, box.state.selectedItems]).toEqual(['', ['Kiwi']])
  })

  test.each([{}, {create}])('picks the item that the text turns out to name', async (options) => {
    const {box, request} = await pressedEarly('kiwi', options)
    await request.answer(['Kiwi berry', 'Kiwi'])
    expect(box.state).toMatchObject({selectedItem: 'Kiwi', inputValue: 'Kiwi', isOpen: false})
  })

  test('picks the row that is highlighted by default', async () => {
    const {box, request} = await pressedEarly('ki', {defaultHighlightedIndex: 0})
    await request.answer(['Kiwi'])
    expect(box.state.selectedItem).toBe('Kiwi')
  })

  test.each(['s', '{Escape}'])('is forgotten after %s', async (keys) => {
    const {box, request} = await pressedEarly('Kiwi', {create})
    await press(keys)
    await request.answer([])
    expect(box.state.selectedItem).toBe(null)
  })

  test('keeps the text when the request fails', async () => {
    const {box, request} = await pressedEarly('Kiwi', {create})
    await request.fail(new Error('Offline'))
    expect(box.state).toMatchObject({selectedItem: null, inputValue: 'Kiwi', isOpen: true})
  })

  test('still picks after Tab, and leaves focus where it went', async () => {
    const {box, request} = await pressedEarly('kiwi')
    await press('{Tab}')
    await request.answer(['Kiwi'])
    expect(box.state).toMatchObject({selectedItem: 'Kiwi', inputValue: 'Kiwi', isOpen: false})
    expect(document.activeElement).toBe(box.after)
  })

  test('closes with a word if the request fails after Tab', async () => {
    const {box, request} = await pressedEarly('kiwi')
    await press('{Tab}')
    await request.fail(new Error('Offline'))
    expect(box.state).toMatchObject({selectedItem: null, inputValue: '', isOpen: false})
    await expectSpoken('kiwi')
  })

  test('still creates the item after Tab', async () => {
    const load = ({query}) => new Promise((resolve) => query && setTimeout(resolve, 150, {items: []}))
    const box = await start('combobox', {source: remote(load), create, multiple: true})
    await press('Kiwi{Enter}{Tab}')
    await expect.poll(() => box.state.selectedItems).toEqual(['Kiwi'])
  })
})

inEveryAdapter('Creating an item while another is saving', ({start}) => {
  async function twoOnTheirWay(options) {
    const [create, calls] = deferred()
    const box = await start('combobox', {filter, create, multiple: true, ...options})
    await press('Kiwi{Enter}')
    box.control.select()
    await press('Lime{Enter}')
    expect(calls.map(({text}) => text)).toEqual(['Kiwi', 'Lime'])
    return {box, kiwi: calls[0], lime: calls[1]}
  }

  test('adds both in the order in which they were typed', async () => {
    const {box, kiwi, lime} = await twoOnTheirWay()
    await settle(lime.resolve('Lime'))
    await settle(kiwi.resolve('Kiwi'))
    expect([box.state.selectedItems, box.control.value]).toEqual([['Kiwi', 'Lime'], ''])
  })

  test('adds both to a controlled selection', async () => {
    const onSelectedItemsChange = ({selectedItems}) => box.set({selectedItems})
    const {box, kiwi, lime} = await twoOnTheirWay({selectedItems: [], onSelectedItemsChange})
    lime.resolve('Lime')
    await settle(kiwi.resolve('Kiwi'))
    await expect.poll(() => box.state.selectedItems).toEqual(['Kiwi', 'Lime'])
  })

  test('gives back the text of one that fails', async () => {
    const {box, kiwi, lime} = await twoOnTheirWay()
    await settle(kiwi.reject(new Error('Offline')))
    await settle(lime.resolve('Lime'))
    expect([box.state.selectedItems, box.control.value]).toEqual([['Lime'], 'Kiwi'])
    await expectSpoken('Kiwi')
  })

  test('ends on the later one where there is one value', async () => {
    const {box, kiwi, lime} = await twoOnTheirWay({multiple: false})
    await settle(lime.resolve('Lime'))
    await settle(kiwi.resolve('Kiwi'))
    expect(box.state).toMatchObject({selectedItem: 'Lime', inputValue: 'Lime'})
  })

  test('does not undo a pick that came after it', async () => {
    const [create, calls] = deferred()
    const box = await start('combobox', {filter, create})
    await press('Kiwi{Enter}')
    box.control.select()
    await press('ban')
    await click(box.row('Banana'))
    await settle(calls[0].resolve('Kiwi'))
    expect(box.state).toMatchObject({selectedItem: 'Banana', inputValue: 'Banana'})
  })
})

inEveryAdapter('Creating with a remote source', ({start}) => {
  async function withServer(stored, answer = (found) => found) {
    const traffic = {now: 0, most: 0}
    async function load({query}) {
      traffic.most = Math.max(traffic.most, ++traffic.now)
      await Promise.resolve()
      traffic.now--
      return {
        items: answer(query ? stored.filter((each) => each.toLowerCase().includes(query.toLowerCase())) : [], query),
      }
    }
    const toItem = vi.fn((text) => stored.push(text) && text)
    const options = {source: remote(load, {debounce: 0}), create: creatable(toItem), multiple: true}
    return {box: await start('combobox', options), created: () => toItem.mock.calls.flat(), traffic}
  }

  test('takes the pasted names that exist there, and creates the rest', async () => {
    const {box, created} = await withServer(['Fig', 'Lime', 'Paris, Texas'])
    await paste(box.control, 'fig, Kiwi, Lime\nParis, Texas')
    expect([box.state.selectedItems, created()]).toEqual([['Fig', 'Kiwi', 'Lime', 'Paris, Texas'], ['Kiwi']])
  })

  test('asks four at a time, and gives back what is beyond the hundredth', async () => {
    const {box, traffic} = await withServer([])
    await paste(box.control, Array.from({length: 102}, (_, index) => `Tag ${index}`).join('\n'))
    await expect.poll(() => box.control.value).toBe('Tag 100, Tag 101')
    expect([box.state.selectedItems.length, traffic.most]).toEqual([100, 4])
  })

  test('creates nothing of which the server could not say whether it exists', async () => {
    const {box, created} = await withServer(['Fig'], (found, query) => {
      if (query === 'Fig') throw new Error('Offline')
      return found
    })
    await paste(box.control, 'Fig\nKiwi')
    expect([box.state.selectedItems, created(), box.control.value]).toEqual([['Kiwi'], ['Kiwi'], 'Fig'])
  })

  test('does not offer to create an item a second time', async () => {
    const {box, created} = await withServer([])
    await press('Kiwi{Enter}')
    await expect.poll(() => box.state.selectedItems).toEqual(['Kiwi'])
    await box.call((api) => api.removeSelectedItem('Kiwi'))
    await press('Kiwi')
    await expect.poll(box.labels).toEqual(['Kiwi'])
    expect(created()).toEqual(['Kiwi'])
  })
})

inEveryAdapter('A text is told from a label', ({start}) => {
  const items = ['Paris, Texas', 'Ano', 'São Paulo', '12"']

  test.each([
    ['Paris, Texas', ['Paris, Texas']],
    ['Rome, paris, texas, Oslo', ['Rome', 'Paris, Texas', 'Oslo']],
    ['苹果，香蕉、梨', ['苹果', '香蕉', '梨']],
    ['تفاح، موز', ['تفاح', 'موز']],
    ['Año, sao paulo', ['Año', 'São Paulo']],
    ['ma,má,mà,MA', ['ma', 'má', 'mà']],
    [`12',12"`, [`12'`, '12"']],
  ])('when %s is pasted', async (text, selected) => {
    const box = await start('combobox', {items, filter, create, multiple: true})
    await paste(box.control, text)
    expect([box.state.selectedItems, box.control.value]).toEqual([selected, ''])
  })

  test.each([
    ['Año', ['Ano', 'Create “Año”']],
    [`12'`, ['12"', `Create “12'”`]],
    ['sao paulo', ['São Paulo']],
  ])('when %s is typed', async (text, labels) => {
    const box = await start('combobox', {items, filter, create})
    await press(text)
    expect(box.labels()).toEqual(labels)
  })

  test.each([
    ['Año', 'Año'],
    ['sao paulo', 'São Paulo'],
  ])('when %s is entered', async (text, selected) => {
    const box = await start('combobox', {items, filter, create})
    await press(`${text}{Enter}`)
    expect(box.state.selectedItem).toBe(selected)
  })
})
