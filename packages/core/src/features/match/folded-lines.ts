import {searchForm} from './search-form'

/** An item's label, or its fields. */
export type ItemText = string | readonly string[]

/** The search forms of some items' fields, with a line break after each. Folding leaves none inside a field. */
export interface FoldedLines {
  text: string
  /** Where each item's text ends. */
  ends: Uint32Array
}

const LINE_BREAK = 10
const SPACE = 32
/** The alphabets and the common punctuation come before this code unit. */
const TABLE_SIZE = 0x2020
const NOT_IN_TABLE = 1
/** A call takes only so many arguments. */
const CODES_IN_A_CALL = 8192

/** For each language, what each character folds to. It is filled in as characters are met. */
const tables = /* @__PURE__ */ new Map<string | undefined, Uint16Array>()

/** Only a character that becomes one letter, or one ASCII character, folds alike whatever stands beside it. */
function foldedCodeOf(code: number, locale: string | undefined): number {
  const character = String.fromCharCode(code)
  const folded = searchForm(character, locale)
  return folded.length === 1 && /^\P{M}[ -~\p{L}]/u.test(character + folded) ? folded.charCodeAt(0) : NOT_IN_TABLE
}

/** Where folded text is put together. It is kept, since the garbage of one for each block would cost as much again. */
let codes = /* @__PURE__ */ new Uint16Array(0)

function makeRoom(length: number): void {
  if (length <= codes.length) return
  const known = codes
  codes = new Uint16Array(2 * length)
  codes.set(known)
}

/** Writes a field's search form into `codes` from `start` on, and returns where it ends. */
function write(field: string, start: number, table: Uint16Array, locale: string | undefined): number {
  makeRoom(start + field.length + 1)
  let previous = SPACE
  let at = 0
  for (; at < field.length; at++) {
    const code = field.charCodeAt(at)
    if (code >= TABLE_SIZE) break
    const folded = table[code] || foldedCodeOf(code, locale)
    table[code] = folded
    if (folded === NOT_IN_TABLE || (folded === SPACE && previous === SPACE)) break
    codes[start + at] = previous = folded
  }
  if (at === field.length && previous !== SPACE) return start + at
  // It has a character that is not in the table, or a space that has to go.
  const form = searchForm(field, locale).trim()
  makeRoom(start + form.length + 1)
  for (at = 0; at < form.length; at++) codes[start + at] = form.charCodeAt(at)
  return start + at
}

/** Gives what `searchForm` gives for each trimmed field, several times as fast: it makes no string for most of them. */
export function foldLines(texts: readonly ItemText[], locale: string | undefined): FoldedLines {
  const table = tables.get(locale) ?? new Uint16Array(TABLE_SIZE)
  tables.set(locale, table)
  let end = -1
  function addLine(field = ''): void {
    end = write(field, end + 1, table, locale)
    codes[end] = LINE_BREAK
  }
  const ends = new Uint32Array(texts.length)
  texts.forEach((fields, item) => {
    if (typeof fields === 'string') addLine(fields)
    else if (fields.length) fields.forEach(addLine)
    else addLine()
    ends[item] = end
  })
  const parts: string[] = []
  for (let at = 0; at < end; at += CODES_IN_A_CALL) {
    parts.push(Reflect.apply(String.fromCharCode, null, codes.subarray(at, Math.min(at + CODES_IN_A_CALL, end))))
  }
  return {text: parts.join(''), ends}
}
