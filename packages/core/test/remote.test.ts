import {creatable, remote} from '@detent/core'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {combobox, numbered, promisesSettled, startsWith} from './support/drive'

beforeEach(() => vi.useFakeTimers({toFake: ['setTimeout', 'clearTimeout']}))
afterEach(() => vi.useRealTimers())

function served(settings, options) {
  const requests = []
  const load = (request) => new Promise((resolve, reject) => requests.push({...request, resolve, reject}))
  const box = combobox({source: remote(load, settings), ...options})
  return Object.assign(box, {
    requests,
    asked: () => requests.map(({query, cursor}) => (cursor === undefined ? query : `${query}@${cursor}`)),
    status: () => box.context().remote?.status,
    answer: (items, cursor) => promisesSettled(requests.at(-1).resolve({items, cursor})),
    fail: () => promisesSettled(requests.at(-1).reject('Offline')),
    search(text) {
      box.type(text)
      vi.advanceTimersByTime(200)
      return box
    },
  })
}

test('a source loads on opening, shows any items until then, and says what it is doing', async () => {
  const box = served({}, {items: ['Recent']})
  expect(box.asked()).toEqual([])
  box.send('key.down')
  expect([box.asked(), box.labels(), box.said(), box.parts().input['data-loading']]).toEqual([
    [''],
    ['Recent'],
    ['Loading'],
    '',
  ])
  await box.answer(['Oslo'])
  expect([box.labels(), box.said().at(-1), box.parts().input['data-loading']]).toEqual([
    ['Oslo'],
    '1 result',
    undefined,
  ])
  expect(box.send('key.down source.nearEnd').said()).toEqual([])
  expect([box.asked(), box.context().remote.hasMore]).toEqual([[''], false])
})

test('typing waits for a pause, and a text from a program does not', () => {
  const box = served().type('o').type(' os ')
  vi.advanceTimersByTime(199)
  expect([box.asked(), box.status(), box.said(), box.parts().menu['aria-busy']]).toEqual([[], 'waiting', [], true])
  vi.advanceTimersByTime(1)
  box.type('os').setInputValue('par')
  expect(box.asked()).toEqual(['os', 'par'])
  expect(box.set({inputValue: 'rom'}).status()).toBe('waiting')
})

test('a query under minLength is not sent, and takes the rows away', async () => {
  const box = served({minLength: 2}).search('o').search('os')
  await box.answer(['Oslo'])
  expect([box.search('o').asked(), box.labels(), box.status()]).toEqual([['os'], [], 'idle'])
})

test('the newest answer wins, and is not filtered again', async () => {
  const box = served({}, {filter: startsWith}).search('a').search('aple')
  await box.answer(['Apple'])
  await promisesSettled(box.requests[0].resolve({items: ['Acai']}))
  expect([box.labels(), box.requests[0].signal.aborted]).toEqual([['Apple'], true])
})

test.each(['closeMenu', 'disconnect'])('%s aborts a request and drops one that waits', (end) => {
  const loading = served().search('a')
  loading[end]()
  served().type('a')[end]()
  expect([loading.requests[0].signal.aborted, loading.status(), vi.getTimerCount()]).toEqual([true, 'idle', 0])
})

test('rows for an earlier query stay, but are not highlighted, completed or created from', async () => {
  const box = served({}, {defaultHighlightedIndex: 0, autocomplete: 'both', create: creatable(String)}).search('o')
  await box.answer(['Oslo'])
  expect([box.labels(), box.highlighted()]).toEqual([['Oslo', 'Create “o”'], 'Oslo'])
  box.type('os', {appended: true})
  expect([box.labels(), box.highlighted(), box.text()]).toEqual([['Oslo'], undefined, 'os'])
})

test('the last 50 queries are answered from a cache', async () => {
  const box = served()
  for (const query of numbered(51)) await box.search(query).answer([query])
  expect([box.type('Row 1').labels(), box.status()]).toEqual([['Row 1'], 'loaded'])
  expect(box.type('Row 0').status()).toBe('waiting')
})

test('the next page loads when the keyboard comes within ten rows of the end, and adds only new items', async () => {
  const box = served().search('r')
  await box.answer(numbered(12), 0)
  expect(box.hover(11).send('key.home key.down').asked()).toEqual(['r'])
  expect([box.send('key.down').asked(), box.status(), box.context().remote.hasMore]).toEqual([
    ['r', 'r@0'],
    'loadingMore',
    true,
  ])
  await box.answer(['Row 11', 'Rome', 'Rome'], null)
  expect([box.labels(), box.highlighted(), box.context().remote.hasMore]).toEqual([
    [...numbered(12), 'Rome'],
    'Row 2',
    false,
  ])
})

test('an empty page is followed at once, until a cursor comes round again', async () => {
  const box = served().search('r')
  for (const cursor of [1, 2, 1]) await box.answer([], cursor)
  expect([box.asked(), box.status(), box.said().at(-1)]).toEqual([['r', 'r@1', 'r@2'], 'loaded', 'No results'])
})

test('a new query starts without the cursor of the last, and closing aborts a next page', async () => {
  const box = served().search('r')
  await box.answer(['Rome'], 1)
  await box.search('o').answer(['Oslo'], 1)
  box.send('source.nearEnd call.closeMenu')
  expect([box.asked(), box.labels(), box.requests[2].signal.aborted]).toEqual([['r', 'o', 'o@1'], ['Oslo'], true])
})

test('a failure takes outdated rows away, is spoken, and can be retried', async () => {
  const box = served().search('r')
  await box.answer(['Rome'])
  await box.search('o').fail()
  expect([box.status(), box.context().remote.error, box.labels(), box.said().at(-1)]).toEqual([
    'failed',
    'Offline',
    [],
    'Loading failed',
  ])
  box.retry()
  expect(box.status()).toBe('loading')
  await box.answer(['Oslo'], 1)
  expect([box.labels(), box.context().remote.error]).toEqual([['Oslo'], undefined])
})

test('a next page that fails leaves the rows, and is what is retried', async () => {
  const box = served().search('r')
  await box.answer(['Rome'], 1)
  await box.send('source.nearEnd').fail()
  box.retry()
  expect([box.labels(), box.asked(), box.status()]).toEqual([['Rome'], ['r', 'r@1', 'r@1'], 'loadingMore'])
})

test('a load that is no function, or that answers without items, is refused with the cause', async () => {
  expect(() => remote('/cities')).toThrow('`remote` takes a function')
  const box = combobox({source: remote(async () => {})}).send('key.down')
  await promisesSettled()
  expect(box.context().remote.error.message).toMatch('in what `load` resolves to')
})

test('the very first request can be retried', async () => {
  const box = served().search('o')
  await box.fail()
  box.retry()
  expect(box.asked()).toEqual(['o', 'o'])
})
