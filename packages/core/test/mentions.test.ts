import {comboboxMachine, grid, matchText, mentions, remote, typedWordIn} from '@detent/core'
import {expect, test} from 'vitest'
import {createActor} from 'xstate'
import {combobox, fruit} from './support/drive'

const write = (settings) =>
  combobox({filter: matchText(), features: [mentions({triggers: ['@', ':', '[[', '['], ...settings})]})

/** The trigger and the query after typing this, letter by letter. */
function wordAfter(text) {
  const box = write()
  for (let end = 1; end <= text.length; end++) box.type(text.slice(0, end), {caret: end})
  const word = typedWordIn(box.context())
  expect(box.isOpen()).toBe(!!word)
  return word && `${word.trigger} ${word.query}`
}

test.each([
  ['@', '@ '],
  ['one\n@a', '@ a'],
  ['no\u00a0@break', '@ break'],
  ['say ("@a', '@ a'],
  ['one,@two', '@ two'],
  ['@ann@example.social', '@ ann@example.social'],
  ['@josé.m', '@ josé.m'],
  ['你好@张', '@ 张'],
  ['👍🏽:sm', ': sm'],
  ['❤️:sm', ': sm'],
  ['see [[pa', '[[ pa'],
  ['see [pa', '[ pa'],
])('%j has a word', (text, word) => {
  expect(wordAfter(text)).toBe(word)
})

test.each([
  'ann@',
  'josé@x.org',
  'иван@почта.рф',
  'a_@x',
  '"ann"@x',
  'https://x.org/@ann',
  '10:30',
  'note:',
  '@a b',
  `@${'a'.repeat(100)}`,
])('%j has none', (text) => {
  expect(wordAfter(text)).toBe(undefined)
})

test('where a platform gives no caret, it is found from the edit', () => {
  const box = write().type('a  z').type('a @ z').type('a @ch z').send('key.enter')
  expect(box.text()).toBe('a @Cherry z')
})

test('a trigger that is taken away closes its popup', () => {
  const box = write().type('@a')
  box.set({features: [mentions({triggers: ['#']})]})
  expect([box.isOpen(), box.text(), box.context().query]).toEqual([false, '@a', ''])
})

test('a `toText` that gives no text is named, and the text stays', () => {
  const box = write({toText: () => undefined}).type('@ch')
  expect(() => box.send('key.enter')).toThrow('`toText` gave no text for “Cherry”')
  expect([box.text(), box.isOpen()]).toEqual(['@ch', true])
})

test('a bare actor asks a trigger’s source', async () => {
  const features = [mentions({triggers: {'#': {source: remote(async () => ({items: fruit}))}}})]
  const actor = createActor(comboboxMachine, {input: {items: [], features}}).start()
  for (const event of [{type: 'input.change', inputValue: '#a'}, {type: 'key.enter'}]) actor.send(event)
  await expect.poll(() => actor.getSnapshot().context.inputValue).toBe('#Apple ')
  actor.stop()
})

test.each([
  [() => mentions(), '`triggers` must have at least one'],
  [() => mentions({triggers: '@'}), '`triggers` must have at least one'],
  [() => mentions({triggers: ['@ ']}), 'a trigger must be a text with no space in it, but one is "@ "'],
  [() => mentions({triggers: [{char: '@'}]}), 'a trigger must be a text'],
  [() => mentions({triggers: {'@': fruit}}), 'the trigger “@” takes {items} or {source}'],
  [() => mentions({triggers: {'@': {items: null}}}), '`items` of the trigger `@` must be an array, not null'],
  [() => mentions({triggers: {'@': {source: () => {}}}}), 'must be what `remote` returns'],
  [() => mentions({triggers: ['@'], toText: 'label'}), '`toText` must be a function'],
  [() => grid({columns: 0}), '`columns` must be a whole number, 1 or more, but is 0'],
  [() => grid(8), '`columns` must be a whole number'],
])('bad settings are refused with their cause (%#)', (act, cause) => {
  expect(act).toThrow(cause)
})
