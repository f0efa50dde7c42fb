import fc from 'fast-check'
import {expect, test} from 'vitest'
import {matchText} from '../src/features/match/index.ts'
import {searchForm} from '../src/features/match/search-form.ts'

// The reference looks at one label at a time, letter by letter, and builds no pattern from the query.
const equal = (one, other) => one.join('') === other.join('')
const occursAt = (text, query, at) => equal(text.slice(at, at + query.length), query)
const positions = (text) => [...text.keys()]
const startsWord = (text, at) =>
  !/[\p{L}\p{N}\p{M}]/u.test(text[at - 1] ?? '') ||
  /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\u2eff\u3040-\u9fff]/.test(text[at])

function withinOneTypo(text, query) {
  const at = query.findIndex((letter, index) => letter !== text[index])
  if (at < 0) return text.length <= query.length + 1
  const restEqual = (inText, inQuery) => equal(text.slice(at + inText), query.slice(at + inQuery))
  const swapped = text[at] === query[at + 1] && text[at + 1] === query[at] && restEqual(2, 2)
  return restEqual(1, 1) || restEqual(0, 1) || restEqual(1, 0) || swapped
}

const exact = equal
const prefix = (text, query) => occursAt(text, query, 0)
const contains = (text, query) => positions(text).some((at) => occursAt(text, query, at))
const words = (text, query) =>
  query
    .join('')
    .split(' ')
    .every((word) => positions(text).some((at) => startsWord(text, at) && occursAt(text, [...word], at)))
const mayHaveTypo = (query) => query.length >= 4 && query.length <= 40
const wholeTypo = (text, query) => mayHaveTypo(query) && withinOneTypo(text, query)
const wordTypo = (text, query) =>
  mayHaveTypo(query) &&
  positions(text).some(
    (at) =>
      startsWord(text, at) && [-1, 0, 1].some((more) => withinOneTypo(text.slice(at, at + query.length + more), query)),
  )
function scattered(text, query) {
  const waiting = query.filter((letter) => letter !== ' ')
  for (const letter of text) if (letter === waiting[0]) waiting.shift()
  return query.length <= 40 && waiting.length === 0
}

const ranksOf = {
  contains: [contains],
  startsWith: [prefix],
  words: [words],
  fuzzy: [exact, prefix, words, contains, wholeTypo, wordTypo, scattered],
}

function slowSearch(labels, query, {mode, locale}) {
  const lettersOf = (text) => [...searchForm(text, locale).trim()]
  const letters = lettersOf(query)
  if (letters.length === 0) return positions(labels)
  const ranks = labels.map((label) => ranksOf[mode].findIndex((matches) => matches(lettersOf(label), letters)))
  return positions(labels)
    .filter((index) => ranks[index] >= 0)
    .sort((a, b) => ranks[a] - ranks[b])
}

const awkward = fc.constantFrom(...'aabbsSß ﬁİıI\n\u00a0\u0301\u0306\u00ad´¨-–.*\\]^(иЙςΣ한ｶﾞ京ि😀', '\ud83d')
const text = fc.oneof(
  fc.string({unit: awkward, maxLength: 10}),
  fc.string({unit: fc.constantFrom(...'abc '), maxLength: 8}),
  fc.string({unit: 'binary'}),
  fc.string({unit: 'grapheme'}),
)
const labels = fc.array(text, {minLength: 1, maxLength: 12})
const cutFrom = (list) =>
  fc
    .tuple(fc.constantFrom(...list), fc.nat(4), fc.nat(8), fc.oneof(fc.constant(''), awkward))
    .map(([label, from, length, extra]) => [...label].slice(from, from + length).join('') + extra)
// The reference knows no romaji, which match-input-methods.test.ts covers.
const readsAsRomaji = ([list, query]) =>
  /[ぁ-ゖ]/.test(searchForm(list.join())) && /[b-df-hj-np-tv-z]$/.test(searchForm(query).trim())
const cases = labels
  .chain((list) => fc.tuple(fc.constant(list), fc.oneof(text, cutFrom(list), cutFrom(list))))
  .filter((each) => !readsAsRomaji(each))
const locales = fc.constantFrom(undefined, 'tr')
const numRuns = Number(process.env.MATCH_RUNS ?? 300)
const seed = Number(process.env.DETENT_SEED ?? 1)

test.each(Object.keys(ranksOf))('%s agrees with a plain search on any text', (mode) => {
  const agrees = ([list, query], locale) => {
    const search = matchText({mode, locale}).createIndex(list, String).search(query)
    expect([...search.found]).toEqual(slowSearch(list, query, {mode, locale}))
    for (const index of search.found) {
      const edges = search.rangesIn(list[index]).flat()
      expect(edges.length > 0).toBe(searchForm(query, locale).trim() !== '')
      expect(edges.every((edge, at) => edge > (edges[at - 1] ?? -1) && edge <= list[index].length)).toBe(true)
    }
  }
  fc.assert(fc.property(cases, locales, agrees), {numRuns, seed})
})

test.each(Object.keys(ranksOf))('%s finds the same items across the edge of a block, as a query is typed', (mode) => {
  const filler = Array(1020).fill('')
  const agrees = ([list, query]) => {
    const padded = [...filler, ...list]
    const index = matchText({mode}).createIndex(padded, String)
    let typed = ''
    for (const letter of [...query].slice(0, 6)) {
      typed += letter
      if (!searchForm(typed).trim() || readsAsRomaji([list, typed])) continue
      expect([...index.search(typed).found]).toEqual(slowSearch(list, typed, {mode}).map((at) => at + filler.length))
    }
  }
  fc.assert(fc.property(cases, agrees), {numRuns: Math.ceil(numRuns / 3), seed})
})

test.each(['a', 'ab', 'bab', 'c', 'я', 'яa', '7 ', 'z'])(
  'a long list, thick with matches, is searched for "%s"',
  (query) => {
    const list = fc.sample(fc.string({unit: fc.constantFrom(...'aaabbcя7 '), maxLength: 9}), {numRuns: 30_001, seed: 1})
    const search = matchText().createIndex(list, String).search(query)
    search.advance(Infinity)
    const expected = positions(list).filter((at) => list[at].includes(query.trim()))
    expect(search.found.join()).toBe(expected.join())
  },
)

test('a range holds the query, and no letter more at either end', () => {
  const isTight = ([list, query], locale) => {
    const search = matchText({locale}).createIndex(list, String).search(query)
    const holdsQuery = (letters) => searchForm(letters.join(''), locale).includes(searchForm(query, locale).trim())
    for (const index of search.found) {
      for (const range of search.rangesIn(list[index])) {
        const letters = list[index].slice(...range).match(/.[\p{M}\p{Gr_Ext}]*/gsu)
        expect([letters, letters.slice(0, -1)].map(holdsQuery)).toEqual([true, false])
        const start = searchForm(letters.join(''), locale).indexOf(searchForm(query, locale).trim())
        expect(start).toBeLessThan(searchForm(letters[0], locale).length)
      }
    }
  }
  fc.assert(fc.property(cases, locales, isTight), {numRuns, seed})
})
