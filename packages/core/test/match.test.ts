import {describe, expect, test} from 'vitest'
import {matchText} from '../src/features/match/index.ts'
import {fold} from '../src/text/fold.ts'
import {marked} from './support/marked'

describe('folding', () => {
  test.each([
    ['São Paulo', 'sao', '[São] Paulo'],
    ['São Paulo', 'SA\u0303O', '[São] Paulo'],
    ['Sa\u0303o Paulo', 'sã', '[Sa\u0303]o Paulo'],
    ['Łódź', 'lodz', '[Łódź]'],
    ['Straße 5', 'strasse', '[Straße] 5'],
    ['Straße', 'se', 'Stra[ße]'],
    ['Ærøskøbing', 'aero', '[Ærø]skøbing'],
    ['Đà Nẵng', 'da nang', '[Đà Nẵng]'],
    ['Paris', ' paris ', '[Paris]'],
    ['  New \u00a0York', 'w y', '  Ne[w \u00a0Y]ork'],
    ['Côte d’Ivoire', "d'iv", 'Côte [d’Iv]oire'],
    ["Côte d'Ivoire", 'd´iv', "Côte [d'Iv]oire"],
    ['Baden–Baden', 'n-b', 'Bade[n–B]aden'],
    ['Ｔｏｋｙｏ', 'tok', '[Ｔｏｋ]ｙｏ'],
    ['ｶﾞｲﾄﾞ', 'ガイ', '[ｶﾞｲ]ﾄﾞ'],
    ['Hof\u00adgarten', 'fg', 'Ho[f\u00adg]arten'],
    ['ΒΟΛΟΣ', 'βόλος', '[ΒΟΛΟΣ]'],
    ['Орёл', 'орел', '[Орёл]'],
    ['İzmir', 'izm', '[İzm]ir'],
    ['תֵּל אָבִיב', 'תל', '[תֵּל] אָבִיב'],
    ['서울', '서우', '[서울]'],
    ['🍎 Apple', 'app', '🍎 [App]le'],
  ])('%s is found by %s', (label, query, expected) => {
    expect(marked([label], query)).toEqual([expected])
  })

  test.each([
    ['कुल', 'कल'],
    ['ไม้', 'ไม่'],
    ['がき', 'かき'],
    ['мой', 'мои'],
  ])('a mark that is a letter keeps %s apart from %s', (one, other) => {
    expect(fold(one)).not.toBe(fold(other))
  })

  test('Turkish keeps dotted and dotless i apart', () => {
    const cities = ['Isparta', 'İstanbul']
    expect(marked(cities, 'is', {locale: 'tr-TR'})).toEqual(['[İs]tanbul'])
    expect(marked(cities, 'ıs', {locale: 'tr-TR'})).toEqual(['[Is]parta'])
    expect(marked(cities, 'ıs')).toEqual(['[Is]parta', '[İs]tanbul'])
  })
})

describe('modes', () => {
  const places = ['Yorkshire', 'New York', 'Newark', 'York', 'Little-York (old)', 'Mayork']

  test('contains keeps the order of the list', () => {
    expect(marked(places, 'york')).toEqual(['[York]shire', 'New [York]', '[York]', 'Little-[York] (old)', 'Ma[york]'])
  })

  test('startsWith looks only at the start', () => {
    expect(marked(places, 'york', {mode: 'startsWith'})).toEqual(['[York]shire', '[York]'])
  })

  test('words finds the starts of words in any order', () => {
    expect(marked(places, 'yo ne', {mode: 'words'})).toEqual(['[Ne]w [Yo]rk'])
    expect(marked(places, 'old york', {mode: 'words'})).toEqual(['Little-[York] ([old])'])
    expect(marked(places, 'ork', {mode: 'words'})).toEqual([])
    expect(marked(['東京都'], '京都', {mode: 'words'})).toEqual(['東[京都]'])
  })

  test('fuzzy puts the best match first', () => {
    const items = ['You work', 'Old Yolk', 'Yolk', 'Mayork', 'New York', 'Yorkshire', 'York', 'Paris']
    expect(marked(items, 'york', {mode: 'fuzzy'})).toEqual([
      '[York]',
      '[York]shire',
      'New [York]',
      'Ma[york]',
      '[Yolk]',
      'You [work]',
      'Old [Yolk]',
    ])
    expect(marked(['San Francisco'], 'sfo', {mode: 'fuzzy'})).toEqual(['[S]an [F]rancisc[o]'])
  })

  test.each(['lodnon', 'londn', 'lonndon', 'lindon', 'kondon'])('fuzzy forgives %s', (query) => {
    expect(marked(['Lisbon', 'London'], query, {mode: 'fuzzy'})).toEqual(['[London]'])
  })

  // Tried from each of its letters, a label of this length would take minutes.
  test.each(['e@', 'ea@', 'eaea@'])('fuzzy reads a huge label once for %s', (query) => {
    const huge = 'ea'.repeat(500_000)
    const search = matchText({mode: 'fuzzy'})
      .createIndex([huge, `${huge}.@`], String)
      .search(query)
    expect([...search.found]).toContain(1)
    expect(search.rangesIn(`${huge}.@`)).not.toEqual([])
  })

  describe.each(['contains', 'startsWith', 'words', 'fuzzy'])('%s', (mode) => {
    test.each(['(', '\\', '.*', '[^', '$', '-]'])('takes %s as plain text', (query) => {
      expect(marked(['Apple', `${query} x`], query, {mode})).toEqual([`[${query}] x`])
    })

    test('offers everything for a blank query', () => {
      expect(marked(['', 'Apple', ''], ' ', {mode})).toEqual(['', 'Apple', ''])
    })

    test('never matches across two items', () => {
      expect(marked(['abc', 'def'], 'abc\ndef', {mode})).toEqual([])
    })

    test('matches the first 1,000 characters of a query', () => {
      const label = '😀a'.repeat(500)
      expect(marked([label, `${label.slice(0, -1)}b`], `${label}zzz`, {mode})).toEqual([`[${label}]`])
    })
  })
})

describe('keys', () => {
  const cities = [
    {label: 'Paris', country: 'France', codes: ['CDG', 'ORY'], zip: 75},
    {label: 'Paris', country: 'United States', zip: 0},
  ]

  test('are searched in place of the label', () => {
    expect(marked(cities, 'fra', {keys: ['country']})).toEqual(['Paris'])
    expect(marked(cities, 'par', {keys: ['country']})).toEqual([])
  })

  test('may be arrays, numbers, missing, or functions', () => {
    expect(marked(cities, 'ory', {keys: ['codes'], mode: 'startsWith'})).toHaveLength(1)
    expect(marked(cities, '0', {keys: ['zip']})).toHaveLength(1)
    expect(marked(cities, 'undefined', {keys: ['codes']})).toEqual([])
    expect(marked(cities, 'united', {keys: [(city) => city.country]})).toHaveLength(1)
  })

  test('share out the words of a query, but not a phrase', () => {
    expect(marked(cities, 'fr par', {keys: ['label', 'country'], mode: 'words'})).toEqual(['[Par]is'])
    expect(marked(cities, 'paris france', {keys: ['label', 'country']})).toEqual([])
  })
})

describe('a long list', () => {
  const items = Array.from({length: 30_000}, (_, index) => `Row ${index}`)

  test('has each label read once, and none before it is needed', () => {
    let reads = 0
    const index = matchText().createIndex(items, (item) => {
      reads++
      return item
    })
    expect(reads).toBe(0)
    expect(index.prepare(0)).toBe(true)
    expect(reads).toBeLessThan(2000)
    index.search('1').advance(Infinity)
    index.search('2').advance(Infinity)
    // All that is left is the rehearsals, one to a slice.
    expect(Array.from({length: 8}, () => index.prepare(0)).at(-1)).toBe(false)
    expect(reads).toBe(items.length)
  })

  test('keeps its last eight searches, and no more', () => {
    const index = matchText().createIndex(['a'], String)
    const first = index.search('a')
    for (const query of '2345678') index.search(query)
    expect(index.search('a')).toBe(first)
    index.search('9')
    expect(index.search('a')).not.toBe(first)
  })

  test('is searched in slices that only add rows at the end', () => {
    // Labels that are slow to read make the first slice run out of time on any machine.
    const slowLabel = (item) => {
      const until = item.endsWith('000') ? performance.now() + 2 : 0
      while (performance.now() < until);
      return item
    }
    const search = matchText().createIndex(items, slowLabel).search('7')
    const expected = items.flatMap((item, index) => (item.includes('7') ? [index] : []))
    expect(search.done).toBe(false)
    expect(search.found.length).toBeGreaterThan(0)
    while (!search.done) {
      expect(String(search.found)).toBe(String(expected.slice(0, search.found.length)))
      search.advance(0)
    }
    expect([...search.found]).toEqual(expected)
  })
})

describe('options', () => {
  test('that are equal give one signature', () => {
    const signature = (options) => matchText(options).signature
    expect(signature({keys: ['a', (item) => item.b]})).toBe(
      signature({mode: 'contains', keys: ['a', (item) => item.b]}),
    )
    const different = [{}, {mode: 'words'}, {locale: 'tr'}, {keys: ['a']}, {keys: ['a', 'b']}, {keys: ['a,b']}]
    expect(new Set(different.map(signature)).size).toBe(different.length)
  })

  test.each([
    [{mode: 'regex'}, /mode must be one of contains, startsWith, words, fuzzy, but is "regex"/],
    [{mode: 'toString'}, /mode must be/],
    [{keys: 'name'}, /keys must be an array/],
    [{keys: []}, /keys must be/],
    [{keys: [3]}, /keys must be/],
    [{rank: 'best'}, 'in matchText, rank must be true or false, but is "best".'],
    [{rank: null}, /rank must be true or false/],
    [{locale: 7}, /locale must be/],
    ['fuzzy', /must be an object of options/],
  ])('%j are refused by name', (options, message) => {
    expect(() => matchText(options)).toThrow(message)
  })
})
