import {picker} from '@detent/testing'
import {QueryClient, QueryClientProvider} from '@tanstack/react-query'
import {cleanup, render, screen} from '@testing-library/react'
import {afterEach, expect, test, vi} from 'vitest'
import {QueriedCities} from '../src/tanstack-query'

afterEach(cleanup)

const pageOf = async (query, page) => ({
  items: Array.from({length: 20}, (_, at) => ({id: page * 20 + at, label: `${query || 'City'} ${page * 20 + at}`})),
  cursor: page ? undefined : 1,
})

function show(search, client = new QueryClient()) {
  render(
    <QueryClientProvider client={client}>
      <QueriedCities search={search} />
      <QueriedCities search={search} />
    </QueryClientProvider>,
  )
  return screen.getAllByRole('combobox').map((input) => picker(input, {timeout: 10_000}))
}

test('two pickers share the pages that either has loaded', async () => {
  const search = vi.fn(pageOf)
  for (const cities of show(search)) {
    await cities.type('B')
    await cities.pick('B 35')
    expect(cities.selected()).toEqual(['B 35'])
  }
  expect(search.mock.calls).toEqual([
    ['B', 0],
    ['B', 1],
  ])
})

test("a failed request is tried again by the client's own rule", async () => {
  const search = vi.fn(pageOf).mockRejectedValueOnce(new Error('Offline'))
  const [cities] = show(search, new QueryClient({defaultOptions: {queries: {retry: 1, retryDelay: 0}}}))
  await cities.open()
  expect(cities.options()[0]).toBe('City 0')
  expect(search).toHaveBeenCalledTimes(2)
})
