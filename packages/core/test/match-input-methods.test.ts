import {describe, expect, test} from 'vitest'
import {matchText} from '../src'
import {hangul, kanaStates, romajiStates, syllable, twoSetStates} from './support/input-methods'
import {marked, modes} from './support/marked'

test('the simulated keyboards pass through the states that real ones show', () => {
  expect(twoSetStates('부산')).toEqual(['ㅂ', '부', '붓', '부사', '부산'])
  expect(twoSetStates('닭과')).toEqual(['ㄷ', '다', '달', '닭', '닭ㄱ', '닭고', '닭과'])
  expect(twoSetStates('달걀')).toEqual(['ㄷ', '다', '달', '닭', '달갸', '달걀'])
  expect(romajiStates('u:う kyo:きょ')).toEqual(['う', 'うk', 'うｋ', 'うky', 'うｋｙ', 'うきょ'])
  expect(kanaStates('が')).toEqual(['か', 'か', 'が', 'か゛'])
})

describe.each(modes)('%s', (mode) => {
  /** The states that do not find the word, or do not embolden its start. */
  function lost(word, states) {
    const index = matchText({mode}).createIndex([word], String)
    return states.filter((state) => {
      const search = index.search(state)
      return search.found.length !== 1 || search.rangesIn(word)[0]?.[0] !== 0
    })
  }

  test('every state of a Korean keyboard finds its word', () => {
    const words = [
      ...['부산', '닭갈비', '과일', '서울 특별시', '값어치', '의왕', '읽었습니다', '떡볶이', '괜찮아'],
      ...hangul.vowels.map((vowel) => syllable('ㄱ', vowel)),
      ...hangul.finals.map((final) => `${syllable('ㄷ', 'ㅏ', final)}이`),
      ...hangul.initials.flatMap((initial) => [...'가갈간갑각'].map((first) => first + syllable(initial, 'ㅗ'))),
    ]
    expect(words.flatMap((word) => lost(word, twoSetStates(word)))).toEqual([])
  })

  test.each([
    ['トウキョウ', 'to:と u:う kyo:きょ u:う'],
    ['さっぽろ', 'sa:さ pp:っ po:ぽ ro:ろ'],
    ['しんじゅく', 'shi:し nn:ん ju:じゅ ku:く'],
    ['ぐんま', 'gu:ぐ nm:ん ma:ま'],
    ['まっちゃ', 'ma:ま tcha:っちゃ'],
    ['ちば つくば', 'chi:ち ba:ば _:\u3000 tsu:つ ku:く ba:ば'],
    ['ふじ', 'fu:ふ zi:じ'],
    ['ほっかいどう', 'ho:ほ xtsu:っ ca:か i:い do:ど u:う'],
    ['ティー', 'te:て li:ぃ -:ー'],
    ['ヴェネツィア', 've:ゔぇ ne:ね tsi:つぃ a:あ'],
    ['わかやま', 'wa:わ ka:か ya:や ma:ま'],
    ['東京タワー', '_:東京 ta:た wa:わ'],
    ['Tシャツ', '_:T sha:しゃ tu:つ'],
  ])('every state of romaji input finds %s', (word, steps) => {
    expect(lost(word, romajiStates(steps))).toEqual([])
  })

  test.each(['ぎふ', 'さっぽろ', 'ガイドブック'])('every state of kana input finds %s', (word) => {
    expect(lost(word, kanaStates(word))).toEqual([])
  })

  test.each([
    ['부산시', '붓', '[부산]시'],
    ['부산시'.normalize('NFD'), '붓', '[부산]시'.normalize('NFD')],
    ['닭갈비', '달', '[닭]갈비'],
    ['과일', '고', '[과]일'],
    ['とうかい', 'とうｋ', '[とうか]い'],
    ['がっこう', 'がk', '[がっこ]う'],
    ['か゛き', 'か', '[か゛]き'],
    ['ぎふ', 'き', '[ぎ]ふ'],
  ])('%s is emboldened in whole letters for %s', (label, query, expected) => {
    expect(marked([label], query, {mode})).toEqual([expected])
  })

  test('a waiting letter finds itself and the kana that it can begin, and no others', () => {
    expect(marked(['とうき', 'とうほく', 'とうぎ', 'とう', 'とうK'], 'とうk', {mode}).sort()).toEqual([
      '[とうK]',
      '[とうき]',
    ])
    expect(marked(['ビタA', 'ビタC'], 'びたc', {mode}).at(0)).toBe('[ビタC]')
  })

  test('romaji is not transliterated', () => {
    expect(marked(['とうきょう'], 'tok', {mode})).toEqual([])
  })
})
