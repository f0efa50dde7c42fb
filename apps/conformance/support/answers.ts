import {creatable, remote} from '@detent/dom'
import {expect} from 'vitest'
import {settle} from './settle'

/** A server whose every answer the test gives by hand. */
export function server(options) {
  const requests = []
  const load = (request) =>
    new Promise((resolve, reject) => {
      const settled =
        (finish) =>
        (...values) =>
          settle(finish(...values))
      requests.push({...request, answer: settled((items, cursor) => resolve({items, cursor})), fail: settled(reject)})
    })
  async function asked(count) {
    await expect.poll(() => requests).toHaveLength(count)
    return requests.at(-1)
  }
  return {source: remote(load, {debounce: 0, ...options}), requests, asked}
}

/** A `creatable` whose every item the test gives by hand. */
export function deferred() {
  const calls = []
  const toItem = (text) => new Promise((resolve, reject) => calls.push({text, resolve, reject}))
  return [creatable(toItem), calls]
}
