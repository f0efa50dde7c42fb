import {expect} from 'vitest'

const timesIn = (heard, words) =>
  typeof words === 'string'
    ? heard.split(words).length - 1
    : [...heard.matchAll(new RegExp(words, `g${words.flags}`))].length

/**
 * Checks that each of `once` was heard just once, each of `says` at all, and none of `not`. Each is a string or a regular
 * expression. `hearing` is what one of a person's actions returns.
 */
export async function expectHeard(hearing, {once = [], says = [], not = []}) {
  const heard = await hearing
  const wrong = [
    ...once.filter((words) => timesIn(heard, words) !== 1).map((words) => `not just once: ${words}`),
    ...says.filter((words) => !timesIn(heard, words)).map((words) => `missing: ${words}`),
    ...not.filter((words) => timesIn(heard, words)).map((words) => `unwanted: ${words}`),
  ]
  expect(wrong, `Orca said "${heard}"`).toEqual([])
}
