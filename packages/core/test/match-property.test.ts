import fc from 'fast-check'
import {expect, test} from 'vitest'
import {foldLines} from '../src/features/match/folded-lines.ts'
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
const wordPrefix = (text, query) => positions(text).some((at) => startsWord(text, at) && occursAt(text, query, at))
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

const bestFirst = {
  contains: [exact, prefix, wordPrefix, contains],
  startsWith: [exact, prefix],
  words: [exact, prefix, words],
  fuzzy: ranksOf.fuzzy,
}
const settings = Object.keys(ranksOf).flatMap((mode) => [false, true].map((rank) => [mode, rank]))

function slowSearch(labels, query, {mode, rank, locale}) {
  const lettersOf = (text) => [...searchForm(text, locale).trim()]
  const letters = lettersOf(query)
  if (letters.length === 0) return positions(labels)
  const ranks = labels.map((label) =>
    (rank ? bestFirst : ranksOf)[mode].findIndex((matches) => matches(lettersOf(label), letters)),
  )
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

test.each(settings)('%s, with rank %s, agrees with a plain search on any text', (mode, rank) => {
  const agrees = ([list, query], locale) => {
    const search = matchText({mode, rank, locale}).createIndex(list, String).search(query)
    expect([...search.found]).toEqual(slowSearch(list, query, {mode, rank, locale}))
    for (const index of search.found) {
      const edges = search.rangesIn(list[index]).flat()
      expect(edges.length > 0).toBe(searchForm(query, locale).trim() !== '')
      expect(edges.every((edge, at) => edge > (edges[at - 1] ?? -1) && edge <= list[index].length)).toBe(true)
    }
  }
  fc.assert(fc.property(cases, locales, agrees), {numRuns, seed})
})

test.each(settings)(
  '%s, with rank %s, finds the same items across the edge of a block as a query is typed',
  (mode, rank) => {
    const filler = Array(1020).fill('')
    const agrees = ([list, query]) => {
      const padded = [...filler, ...list]
      const index = matchText({mode, rank}).createIndex(padded, String)
      let typed = ''
      for (const letter of [...query].slice(0, 6)) {
        typed += letter
        if (!searchForm(typed).trim() || readsAsRomaji([list, typed])) continue
        expect([...index.search(typed).found]).toEqual(
          slowSearch(list, typed, {mode, rank}).map((at) => at + filler.length),
        )
      }
    }
    fc.assert(fc.property(cases, agrees), {numRuns: Math.ceil(numRuns / 3), seed})
  },
)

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

test.each(['a', 'ab', 'a b', 'я', 'яa', '7', '京'])('a long list, thick with matches, is ranked for "%s"', (query) => {
  const list = fc.sample(fc.string({unit: fc.constantFrom(...'aaabbя7京- '), maxLength: 6}), {numRuns: 12_001, seed: 1})
  const search = matchText({rank: true}).createIndex(list, String).search(query)
  search.advance(Infinity)
  expect(search.found.join()).toBe(slowSearch(list, query, {mode: 'contains', rank: true}).join())
})

test.each(['contains', 'startsWith'])('%s ranks an item by the best of its keys', (mode) => {
  const field = fc.string({unit: fc.constantFrom(...'aabя- '), maxLength: 4})
  const lettersOf = (text) => [...searchForm(text).trim()]
  const agrees = (items, query) => {
    fc.pre(query.trim() !== '')
    const rankOf = (fields) =>
      bestFirst[mode].findIndex((matches) => fields.some((each) => matches(lettersOf(each), lettersOf(query))))
    const ranks = items.map(rankOf)
    const expected = positions(items)
      .filter((at) => ranks[at] >= 0)
      .sort((a, b) => ranks[a] - ranks[b])
    const search = matchText({mode, rank: true, keys: [(fields) => fields]})
      .createIndex(items, String)
      .search(query)
    expect([...search.found]).toEqual(expected)
  }
  fc.assert(fc.property(fc.array(fc.array(field, {maxLength: 3}), {minLength: 8}), field, agrees), {numRuns, seed})
})

test.each(Object.keys(ranksOf))('in %s, rank changes no more than the order, romaji included', (mode) => {
  const mixed = (maxLength) => fc.string({unit: fc.constantFrom(...'かかがとカkkty a京'), maxLength})
  const agrees = (list, query) => {
    const found = (rank) => [...matchText({mode, rank}).createIndex(list, String).search(query).found].sort()
    expect(found(true)).toEqual(found(false))
  }
  fc.assert(fc.property(fc.array(mixed(5), {minLength: 8}), mixed(3), agrees), {numRuns, seed})
})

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

test.each([undefined, 'tr'])('a block folds each character as a single label does, in locale %s', (locale) => {
  const characters = Array.from({length: 0x2100}, (_, code) => String.fromCharCode(code))
  for (const around of ['_', '__', 'I_a', '_ _', 'l_', '_·', 'и_', 'Σ_', '´_', '_´', '_\u1dca', 'a _']) {
    const list = characters.map((character) => around.replaceAll('_', () => character))
    const {text, ends} = foldLines(list, locale)
    const lines = list.map((_, at) => text.slice(at && ends[at - 1] + 1, ends[at]))
    expect(list.filter((label, at) => lines[at] !== searchForm(label, locale).trim())).toEqual([])
  }
})

test('a block keeps a line for each field, however long, and one for an item that has none', () => {
  const long = 'É'.repeat(200_000)
  const {text, ends} = foldLines([[], ['A', '', 'ß'], long, 'ﬃ'.repeat(200_000), ''], undefined)
  expect(text === `\na\n\nss\n${'e'.repeat(200_000)}\n${'ffi'.repeat(200_000)}\n`).toBe(true)
  expect([...ends]).toEqual([0, 6, 200_007, 800_008, 800_009])
})
