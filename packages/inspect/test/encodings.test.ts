import {comboboxChart, createStore} from '@detent/core'
import {expect, test} from 'vitest'
import {recorder, replay} from '../src'

const items = ['Apple']

function recordingOf(inputValue) {
  const tape = recorder()
  createStore(comboboxChart, {items, inspect: tape}).send({type: 'input.change', inputValue})
  return JSON.stringify(tape, null, 2)
}

const typed = 'São 100%41 東京 🍒 \ufeff'.repeat(500)
const json = recordingOf(typed)
const marked = `\ufeff${json}`
const utf8 = (text) => Buffer.from(text)
const littleEndian = (text) => Buffer.from(text, 'utf16le')
const bigEndian = (text) => littleEndian(text).swap16()
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer)

test.each([
  ['text with a byte-order mark', marked],
  ['text in a Markdown code fence', `\`\`\`json\r\n${json}\r\n\`\`\`\r\n`],
  ['text whose letters were decomposed', json.normalize('NFD')],
  ['UTF-8', utf8(json)],
  ['UTF-8 with a byte-order mark', utf8(marked)],
  ['UTF-16LE', littleEndian(json)],
  ['UTF-16LE with a byte-order mark', littleEndian(marked)],
  ['UTF-16BE', bigEndian(json)],
  ['UTF-16BE with a byte-order mark', bigEndian(marked)],
  ['an ArrayBuffer', Uint8Array.from(littleEndian(marked)).buffer],
  ['a view at an odd offset', Buffer.concat([utf8('x'), littleEndian(marked)]).subarray(1)],
])('a recording replays from %s', (_, given) => {
  expect(replay(given, {items}).state.inputValue).toBe(typed)
})

test('text that was typed decomposed comes back so, even if its file was composed', () => {
  const decomposed = 'São'.normalize('NFD')
  expect(replay(recordingOf(decomposed).normalize('NFC'), {items}).state.inputValue).toBe(decomposed)
})

const inCodePage = Buffer.from(recordingOf('São'), 'latin1')

test.each([
  ['UTF-16LE read as UTF-8', littleEndian(marked).toString(), 'saved as UTF-16'],
  ['UTF-16BE read as UTF-8', bigEndian(marked).toString(), 'saved as UTF-16'],
  ['UTF-16LE with no mark, read as UTF-8', littleEndian(json).toString(), 'saved as UTF-16'],
  ['UTF-16BE with no mark, read as UTF-8', bigEndian(json).toString(), 'saved as UTF-16'],
  ['UTF-16 read as Latin-1', littleEndian(marked).toString('latin1'), 'saved as UTF-16'],
  ['UTF-16BE read as UTF-16LE', bigEndian(marked).toString('utf16le'), 'UTF-16, and read in the other byte order'],
  ['UTF-8 read as UTF-16', utf8(json).toString('utf16le'), 'saved as UTF-8, and read as UTF-16'],
  ['marked UTF-8 read as Latin-1', utf8(marked).toString('latin1'), 'UTF-8 byte-order mark'],
  ['marked UTF-8 read as Windows-1251', new TextDecoder('windows-1251').decode(utf8(marked)), 'UTF-8 byte-order mark'],
  ['UTF-8 read as Latin-1', utf8(json).toString('latin1'), 'A change of encoding'],
  ['the bytes of a code page', inCodePage, 'neither UTF-8 nor UTF-16'],
  ['a code page read as UTF-8', inCodePage.toString(), 'its encoding was not UTF-8'],
  ['UTF-32', utf32(marked), 'saved as UTF-32'],
  ['UTF-32 read as UTF-8', utf32(marked).toString(), 'saved as UTF-32'],
])('the message names the encoding of %s', (_, given, cause) => {
  expect(() => replay(given, {items})).toThrow(cause)
})

test.each([
  ['no bytes', utf8('')],
  ['UTF-16 that is cut short', littleEndian(marked).subarray(0, 101)],
])('%s is damage', (_, given) => {
  expect(() => replay(given, {items})).toThrow('damaged, and is not valid JSON')
})
