import {comboboxChart, matchText} from '@detent/core'
import {expect, test} from 'vitest'
import {fruit, record, text} from './support/record'

/** A matcher whose searches have found nothing until the test lets them finish. */
function slowMatcher() {
  const matcher = matchText()
  const searches = []
  function createIndex(...inputs) {
    const index = matcher.createIndex(...inputs)
    function search(query) {
      const slow = {found: [], done: false, advance() {}, rangesIn: () => []}
      searches.push(() => Object.assign(slow, {found: index.search(query).found, done: true}))
      return slow
    }
    return {prepare: () => false, search}
  }
  return {filter: {signature: 'slow', createIndex}, finish: () => searches.at(-1)()}
}

const replayed = {items: fruit, filter: matchText()}

test('a search that new items start again is replayed, though the rows before it were more', () => {
  const {filter, finish} = slowMatcher()
  const isItemDisabled = ({id}) => id === 2
  const {store, send, expectSameStates} = record(comboboxChart, {items: fruit, filter, isItemDisabled})
  send(text('ap'))
  finish()
  send('search.progress', 'key.up')
  store.setOptions({items: fruit.slice(0, 3), filter, isItemDisabled})
  expect(expectSameStates({...replayed, isItemDisabled}).at(-2).state.highlightedIndex).toBe(1)
})

test('an unfinished search for a text that its owner has yet to accept is replayed as unfinished', () => {
  const options = {items: fruit, filter: slowMatcher().filter, inputValue: '', defaultHighlightedIndex: 0}
  const {tape, store, send, expectSameStates} = record(comboboxChart, options)
  send(text('ap'))
  store.setOptions({...options, inputValue: 'ap'})
  expect(expectSameStates(replayed).at(-1).state).toMatchObject({inputValue: 'ap', highlightedIndex: -1})
  expect(tape.recording().steps[1].otherSearches).toEqual([{query: 'ap', found: 0}])
})
