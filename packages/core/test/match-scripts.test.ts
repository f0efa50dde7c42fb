import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {createAlphabet} from '../src/features/match/alphabet.ts'
import {searchForm} from '../src/features/match/search-form.ts'
import {marked, modes} from './support/marked'

const {compare} = new Intl.Collator('en', {usage: 'search', sensitivity: 'base'})
const everyCharacter = Array.from({length: 0x20000}, (_, code) => String.fromCodePoint(code))
  .join(' ')
  .match(/[^\p{Cn}\p{Co}\p{Cs}\s]/gu)
  .join('')
const charactersOf = (pattern) => everyCharacter.match(new RegExp(pattern, 'gu'))
const pairsOf = (pattern) => charactersOf(pattern).flatMap((one, _, all) => all.map((other) => one + other))

/** The marks that the manual keeps as letters. */
const kept = /[\u0e48-\u0e4b\u0ec8-\u0ecb\u3099\u309a]/
/** The rare letters that the manual lists as exceptions. */
const exceptions = /[\u0363-\u036f\u1dea\u037a\u1d4c\u0675-\u0678\u08c9\ufc5e-\ufc63\ufe70-\ufe7f]/

describe('what Intl.Collator calls equal is searched alike', () => {
  test.each([
    ['Latin', '\\p{scx=Latn}', '[a-z]'],
    ['Greek', '\\p{scx=Grek}'],
    ['Cyrillic', '\\p{scx=Cyrl}', '[р-т]'],
    ['Armenian and Georgian', '[\\p{scx=Armn}\\p{scx=Geor}]'],
    ['Arabic and Persian', '\\p{scx=Arab}', '[ء-ي]'],
    ['Hebrew', '[\\p{scx=Hebr}\'"]', '[א-ת]'],
    ['Indic scripts', '[\\u0900-\\u0dff]'],
    ['Thai, Lao, Tibetan, Myanmar and Khmer', '[\\u0e00-\\u109f\\u1780-\\u17ff]'],
    ['kana', '[\\p{scx=Hira}\\p{scx=Kana}]', '[こしすとまめより]'],
    ['Hangul', '[\\u1100-\\u11ff\\u3131-\\u318e가-낗\\uffa0-\\uffdc]', '[\\u1100-\\u1112\\u1161-\\u1175]'],
    ['Han and its radicals', '[\\u2e80-\\u2fdf\\u4e00-\\u5200\\u9800-\\u9fff]'],
    ['the digits of every script', '[\\p{Nd}\\p{No}]', '[0-9]'],
  ])('in %s', (_, script, paired) => {
    const texts = ['', ...charactersOf(script), ...(paired ? pairsOf(paired) : [])]
      .filter((text) => !kept.test(text.normalize('NFKD')) && !exceptions.test(text))
      .sort(compare)
    const equals = texts.slice(1).flatMap((text, at) => (compare(texts[at], text) ? [] : [[texts[at], text]]))
    expect(equals.length).toBeGreaterThan(10)
    expect(equals.filter(([one, other]) => searchForm(one) !== searchForm(other))).toEqual([])
  })

  test('and the letters of an alphabet that it keeps apart stay apart', () => {
    const letters = charactersOf('[a-zα-ωа-яא-תء-غف-يक-हा-ौก-ฮะ-ูぁ-ん\\u1100-\\u1112\\u1161-\\u1175一-丿]')
    const classes = letters.sort(compare).filter((letter, at) => !at || compare(letters[at - 1], letter))
    expect(new Set(classes.map((letter) => searchForm(letter))).size).toBe(classes.length)
  })
})

describe.each(modes)('%s', (mode) => {
  test.each([
    ['トウキョウ ト', 'とうきょう', '[トウキョウ] ト'],
    ['きょうと', 'ｷﾖｳ', '[きょう]と'],
    ['キャノン', 'キヤ', '[キャ]ノン'],
    ['\u06a9\u06ccش', '\u0643\u064a', '[\u06a9\u06cc]ش'],
    ['\u0643\u064aش', '\u06a9\u06cc', '[\u0643\u064a]ش'],
    ['مكة المكرمة', 'مكه', '[مكة] المكرمة'],
    ['مصطفى', 'مصطف\u06cc', '[مصطفى]'],
    ['3 Maja', '٣', '[3] Maja'],
    ['१२३', '12', '[१२]३'],
    ['ירושלים', 'ירושלימ', '[ירושלים]'],
    ['צה״ל', 'צה"', '[צה״]ל'],
    ['Ґалаґан', 'гала', '[Ґала]ґан'],
    ['Col·legi', 'coll', '[Col·l]egi'],
    ['फ़िरोज़ाबाद', 'फिरो', '[फ़िरो]ज़ाबाद'],
    ['น้ำตก', 'น้ำ', '[น้ำ]ตก'],
    ['Йошкар-Ола', 'и\u0306о', '[Йо]шкар-Ола'],
    ['И\u0306ошкар-Ола', 'й', '[И\u0306]ошкар-Ола'],
    ['⻄安', '西', '[⻄]安'],
    ['a \u0001 b c', 'a b', mode === 'words' ? '[a] \u0001 [b] c' : '[a \u0001 b] c'],
  ])('finds %s by %s', (label, query, expected) => {
    expect(marked([label], query, {mode})).toEqual([expected])
  })

  test.each([
    ['Йошкар-Ола', 'и'],
    ['И\u0306ошкар-Ола', 'и'],
    ['Мой', 'мои'],
    ['Иваново', 'й'],
    ['かき', 'が'],
    ['パン', 'バン'],
    ['ไม้', 'ไม่'],
    ['นา', 'นำ'],
    ['कल', 'कुल'],
  ])('does not find %s by %s', (label, query) => {
    expect(marked([label], query, {mode})).toEqual([])
  })
})

test('without a collator each character stands for itself', () => {
  vi.stubGlobal('Intl', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  expect([...'ґょ'].map(createAlphabet())).toEqual([...'ґょ'])
})
