import {describe, expect, test, vi} from 'vitest'
import {comboboxChart, creatable, createStore, groupBy, matchText} from '../src'
import {marked} from './support/marked'
import {installSteadyClock, mostCallsInATask} from './support/tasks'

const rank = true

describe('rank', () => {
  const places = ['Bahamas', 'Isle of Man', 'Macao', 'Oman', 'Ma', 'Mali', 'Saint-Martin']

  test.each([
    ['contains', ['[Ma]', '[Ma]cao', '[Ma]li', 'Isle of [Ma]n', 'Saint-[Ma]rtin', 'Baha[ma]s', 'O[ma]n']],
    ['startsWith', ['[Ma]', '[Ma]cao', '[Ma]li']],
    ['words', ['[Ma]', '[Ma]cao', '[Ma]li', 'Isle of [Ma]n', 'Saint-[Ma]rtin']],
  ])('in %s puts the best first, and equals in the order of the list', (mode, expected) => {
    expect(marked(places, 'ma', {mode, rank})).toEqual(expected)
  })

  test('emboldens the occurrence that gave the rank', () => {
    expect(marked(['Bahama Mama'], 'ma', {rank})).toEqual(['Bahama [Ma]ma'])
  })

  test('goes by the best of the keys', () => {
    const items = [
      {label: 'Oslo', code: 'OSL'},
      {label: 'Los Angeles', code: 'LAX'},
      {label: 'Lagos', code: 'LOS'},
      {label: 'Carlos', code: 'X'},
    ].reverse()
    expect(marked(items, 'los', {rank, keys: ['label', 'code']})).toEqual(['Lagos', '[Los] Angeles', 'Car[los]'])
  })

  test('counts unfinished romaji as the kana that it may become', () => {
    expect(marked(['にしとうきょう', 'トウキョウ', 'とうき'], 'とうk', {rank})).toEqual([
      '[とうき]',
      '[トウキ]ョウ',
      'にし[とうき]ょう',
    ])
  })

  test('leaves the order alone for a query that folds to nothing', () => {
    expect(marked(['b', '', 'a'], '\u00ad', {rank})).toEqual(['b', '', 'a'])
  })
})

describe('a ranked search in slices', () => {
  installSteadyClock()

  /** Matches for "ma" all the way down, and the better ones at the very end. */
  const listOf = (length) => [
    ...Array.from({length: length - 3}, (_, index) => (index % 10 ? 'Peru' : `Oman ${index}`)),
    'Isle of Man',
    'Macao',
    'Ma',
  ]
  const items = listOf(40_000)

  function combobox(options) {
    const store = createStore(comboboxChart, {items, filter: matchText({rank}), ...options})
    store.connect()
    const list = () => store.getSnapshot().context.list
    return {
      store,
      list,
      type: (inputValue) => store.send({type: 'input.change', inputValue, appended: true}),
      top: (count) => Array.from({length: Math.min(count, list().rowCount)}, (_, at) => list().rowAt(at).label),
    }
  }

  test('of a million rows never moves a row that it has found', {timeout: 60_000}, () => {
    const {type, list, top} = combobox({items: listOf(1_000_000)})
    type('ma')
    const search = list().search()
    const slices = new Map()
    while (!search.done) {
      if (!slices.has(search.found.length)) slices.set(search.found.length, Buffer.from(search.found.slice().buffer))
      vi.advanceTimersToNextTimer()
    }
    const all = Buffer.from(search.found.slice().buffer)
    expect(slices.size).toBeGreaterThan(10)
    expect([...slices.values()].every((slice) => slice.equals(all.subarray(0, slice.length)))).toBe(true)
    expect([top(4), list().itemCount]).toEqual([['Ma', 'Macao', 'Isle of Man', 'Oman 0'], 100_003])
  })

  test('of a million rows gives Enter the best match of them all', {timeout: 60_000}, () => {
    const {store, type, list} = combobox({items: listOf(1_000_000), defaultHighlightedIndex: 0})
    type('m')
    expect(list().search().done).toBe(false)
    store.send({type: 'key.enter'})
    vi.runAllTimers()
    expect(store.getState().selectedItem).toBe('Macao')
  })

  test.each(['contains', 'startsWith', 'words', 'fuzzy'])(
    'in %s gives Enter the best match after any slice',
    (mode) => {
      for (const slices of [0, 10, 25, 45]) {
        const {store, type} = combobox({filter: matchText({mode, rank}), defaultHighlightedIndex: 0})
        type('ma')
        for (let slice = 0; slice < slices; slice++) vi.advanceTimersToNextTimer()
        store.send({type: 'key.enter'})
        vi.runAllTimers()
        expect(store.getState().selectedItem).toBe('Ma')
      }
    },
  )

  test('completes the text from the best match, however far down it is', () => {
    const {store, type} = combobox({autocomplete: 'both'})
    type('mac')
    expect(store.getSnapshot().context.completion).toBe('ao')
  })

  test('groups its matches slice by slice, with the group of the best one first', () => {
    const toGroup = vi.fn((item) => item[0])
    const {type, top} = combobox({groups: groupBy(toGroup, {separators: false})})
    vi.runAllTimers()
    expect(mostCallsInATask(toGroup, () => type('ma'))).toBeLessThan(1000)
    expect(top(7)).toEqual(['M', 'Ma', 'Macao', 'I', 'Isle of Man', 'O', 'Oman 0'])
  })

  test.each([
    ['ma', 'item'],
    ['man', 'create'],
  ])('for %s ends in a row of kind %s', (text, kind) => {
    const {type, list} = combobox({create: creatable(String)})
    type(text)
    vi.runAllTimers()
    expect(list().rowAt(list().rowCount - 1).kind).toBe(kind)
  })
})
