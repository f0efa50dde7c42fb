/** The word that is being typed after a trigger. */
export interface Word {
  trigger: string
  /** The offset of the trigger. */
  start: number
  /** How much text follows the word. Unlike its end, that holds while a controlled text lags a letter behind. */
  tail: number
  /** The person has closed the popup, which stays closed for the rest of this word. */
  isDismissed?: boolean
}

/** No name is this long, and a text without spaces may be endless. */
const longestWord = 100

/**
 * What may stand before a word: a space, a comma, an emoji, or the end of a word in a script that has no spaces; then
 * perhaps an opening bracket or quote. An e-mail address or a URL has none of these before its trigger.
 */
const beforeWord =
  /(^|[\s,;，；！？：\u3000-\u303f\p{DI}\p{ExtPict}\p{EMod}\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}])[\p{Ps}\p{Pi}"'¿¡]{0,3}$/u
/** How a word goes on after the caret. Punctuation at its end belongs to the sentence. */
const restOfWord = /^(?:[.'’-]?[\p{L}\p{M}\p{N}_])*/u
/** There, a word has no visible end, so all that follows the caret is left alone. */
const unspaced = /^[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Mymr}]/u

/** Chinese and Japanese input methods write ＠ for @. */
const narrowed = (text: string): string => text.replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))

const standsAt = (text: string, trigger: string, start: number): boolean =>
  narrowed(text.slice(start, start + trigger.length)) === narrowed(trigger) &&
  beforeWord.test(text.slice(Math.max(0, start - 8), start))

/** The nearest trigger that starts a word before the caret. Of two that end alike, the longer. */
function triggerBefore(text: string, caret: number, triggers: string[]): Pick<Word, 'trigger' | 'start'> | undefined {
  const longestFirst = [...triggers].sort((a, b) => b.length - a.length)
  for (let end = caret; end > Math.max(0, caret - longestWord) && /\S/.test(text.charAt(end - 1)); end--) {
    const trigger = longestFirst.find((each) => each.length <= end && standsAt(text, each, end - each.length))
    if (trigger) return {trigger, start: end - trigger.length}
  }
}

/** Where the caret is after an edit, for a platform that does not say: before the text that the edit has left alone. */
export function caretAfterEdit(before: string, text: string): number {
  const most = Math.min(before.length, text.length)
  let [head, tail] = [0, 0]
  while (head < most && before[head] === text[head]) head++
  while (head + tail < most && before.at(-1 - tail) === text.at(-1 - tail)) tail++
  return text.length - tail
}

/** The word at the caret after an edit of the text `before`, in which `earlier` was the word. */
export function wordAfterEdit(
  before: string,
  earlier: Word | undefined,
  text: string,
  caret: number,
  triggers: string[],
): Word | undefined {
  const found = triggerBefore(text, caret, triggers)
  if (!found) return
  const after = text.slice(caret, caret + longestWord)
  const rest = unspaced.test(after) ? 0 : (restOfWord.exec(after)?.[0].length ?? 0)
  const goesOn = earlier?.start === found.start && earlier.trigger === found.trigger
  const triggerEnd = found.start + found.trigger.length
  const isTriggerNew =
    before.slice(0, triggerEnd) !== text.slice(0, triggerEnd) || (caret === triggerEnd && text.length > before.length)
  // Text that was there before the trigger was typed in front of it is no part of the word.
  if (isTriggerNew) return {...found, tail: text.length - caret}
  if (!goesOn) return {...found, tail: text.length - caret - rest}
  const tail = Math.min(text.length - caret, Math.max(earlier.tail, text.length - caret - rest))
  return {...earlier, tail}
}

/** The word without its trigger, if this text has the word. */
export function queryOf({trigger, start, tail}: Word, text: string): string | undefined {
  const [from, to] = [start + trigger.length, text.length - tail]
  const query = text.slice(from, to)
  return from <= to && standsAt(text, trigger, start) && !/\s/.test(query) ? query : undefined
}

/** What a pick does to the text. */
export interface Replacement {
  start: number
  end: number
  text: string
}

/** A space that ends the new text takes the place of one that is there already, so that there are not two. */
export function replacementOf({start, tail}: Word, whole: string, text: string): Replacement {
  const end = whole.length - tail
  return {start, end: text.endsWith(' ') && whole[end] === ' ' ? end + 1 : end, text}
}
