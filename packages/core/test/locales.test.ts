import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {comboboxChart, counted, createStore, describePart, english, pickerEffects} from '../src'

const modules = import.meta.glob('../src/text/locales/*.ts', {eager: true})
const locales = Object.fromEntries(
  Object.entries(modules).map(([path, module]) => [path.match(/([\w-]+)\.ts$/)[1], module]),
)
const counts = ['results', 'selectedCount', 'limitReached', 'tooShort']
const said = (message, about) => (typeof message === 'function' ? message(about) : message)

test('there are at least 12 languages besides English, Arabic and Hebrew among them', () => {
  expect(Object.keys(locales).length).toBeGreaterThan(12)
  expect(Object.keys(locales)).toEqual(expect.arrayContaining(['en', 'ar', 'he']))
  expect(locales.en.default).toBe(english)
})

describe.each(Object.keys(locales).filter((tag) => tag !== 'en'))('%s', (tag) => {
  const {messages} = locales[tag]

  test('is exported both ways, and translates every message', () => {
    expect(locales[tag].default).toBe(messages)
    expect(Object.keys(messages).sort()).toEqual(Object.keys(english).sort())
    for (const name in english) {
      expect(typeof messages[name], name).toBe(typeof english[name])
      expect(said(messages[name], 3), name).not.toBe(said(english[name], 3))
    }
  })

  test('keeps a label as it is', () => {
    const withLabels = Object.keys(english).filter(
      (name) => english[name] instanceof Function && ![...counts, 'reachTags'].includes(name),
    )
    for (const name of withLabels) expect(messages[name]('#1 $& <b>'), name).toContain('#1 $& <b>')
  })

  test('tells the arrow keys apart, and the two numbers of a header', () => {
    expect(messages.reachTags('left')).not.toBe(messages.reachTags('right'))
    expect(messages.selectedOf(3, 47).match(/\d+/g).sort()).toEqual(['3', '47'])
  })

  test('writes numbers in its own way, in every plural form', () => {
    for (const name of counts) {
      for (const count of [3, 5, 11, 21, 22, 100, 12_345, 1_000_000]) {
        expect(messages[name](count), name).toContain(count.toLocaleString(tag))
      }
    }
  })
})

const arabic = (count) => count.toLocaleString('ar')

test.each([
  ['ar', 0, 'لم يتم تحديد أي عنصر'],
  ['ar', 1, 'تم تحديد عنصر واحد'],
  ['ar', 2, 'تم تحديد عنصرين'],
  ['ar', 3, `تم تحديد ${arabic(3)} عناصر`],
  ['ar', 11, `تم تحديد ${arabic(11)} عنصرًا`],
  ['ar', 100, `تم تحديد ${arabic(100)} عنصر`],
  ['he', 1, 'נבחר פריט אחד'],
  ['he', 2, 'נבחרו שני פריטים'],
  ['he', 20, 'נבחרו 20 פריטים'],
  ['pl', 12, 'Wybrano 12 elementów'],
  ['pl', 21, 'Wybrano 21 elementów'],
  ['pl', 22, 'Wybrano 22 elementy'],
  ['ru', 11, 'Выбрано 11 элементов'],
  ['ru', 21, 'Выбран 21 элемент'],
  ['ru', 22, 'Выбрано 22 элемента'],
  ['uk', 23, 'Вибрано 23 елементи'],
  ['fr', 1, '1 élément sélectionné'],
  ['es', 1_000_000, '1.000.000 de elementos seleccionados'],
  ['de', 1234, '1.234 Elemente ausgewählt'],
])('%s counts %i selected items as “%s”', (tag, count, text) => {
  expect(locales[tag].messages.selectedCount(count)).toBe(text)
})

test('a widget speaks and names its parts in the language that it is given', () => {
  const store = createStore(comboboxChart, {items: ['Apfel', 'Birne'], messages: locales.de.default})
  const effects = []
  store.onStep((step) => effects.push(...pickerEffects(step)))
  store.send({type: 'toggle.click'})
  store.send({type: 'key.down'})
  store.send({type: 'key.enter'})
  expect(effects.flatMap(({text}) => text || [])).toEqual(['2 Ergebnisse', 'Apfel ausgewählt'])
  expect(describePart(store.getSnapshot(), 'clearButton')['aria-label']).toBe('Leeren')
})

test.each(Object.keys(locales))('%s takes the same plural forms where Intl.PluralRules is missing', (tag) => {
  const numbers = [...Array(230).keys(), 1000, 1001, 1011, 1_000_000, 2_000_000]
  const rules = new Intl.PluralRules(tag)
  const forms = Object.fromEntries(rules.resolvedOptions().pluralCategories.map((form) => [form, form]))
  vi.stubGlobal('Intl', {})
  onTestFinished(() => vi.unstubAllGlobals())
  expect(numbers.map(counted(tag, forms))).toEqual(numbers.map((number) => rules.select(number)))
})

test('counting needs no Intl at all', () => {
  vi.stubGlobal('Intl', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  expect([1, 2].map(counted('da-DK', {one: '# by', other: '# byer'}))).toEqual(['1 by', '2 byer'])
})
