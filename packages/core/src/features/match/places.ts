import {wordStart} from './patterns'

// The places where a phrase may occur, best first. They are the ranks of `modes.contains`, told without a pattern.
export const WHOLE_FIELD = 0
export const FIELD_START = 1
export const WORD_START = 2
export const ANYWHERE = 3

const LINE_BREAK = 10
const startsWord = /* @__PURE__ */ new RegExp(wordStart, 'uy')

export const isAToZ = (code: number): boolean => code >= 97 && code <= 122

/** The place of the phrase from `start` to `end` in folded text, which has a field on each line. */
export function placeOf(text: string, start: number, end: number): number {
  const before = start ? text.charCodeAt(start - 1) : LINE_BREAK
  if (before === LINE_BREAK) return end < text.length && text.charCodeAt(end) !== LINE_BREAK ? FIELD_START : WHOLE_FIELD
  // Most occurrences are like this, and the pattern costs several times as much to ask.
  if (isAToZ(before) && isAToZ(text.charCodeAt(start))) return ANYWHERE
  startsWord.lastIndex = start
  return startsWord.test(text) ? WORD_START : ANYWHERE
}
