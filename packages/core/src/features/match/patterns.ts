import {literal} from '../../text/literal'
import {readingsOf} from './romaji'

/** How a query must occur in an item's text. */
export type MatchMode = 'contains' | 'startsWith' | 'words' | 'fuzzy'

/** The options that say which items a search finds, and in what order. */
export interface Matching {
  mode: MatchMode
  rank: boolean
}

/** One grade of match: folded text, with a field on each line, must hold every pattern. */
export type Rank = readonly RegExp[]

/** One wrong letter in a shorter query would match nearly anything. */
const SHORTEST_WITH_TYPO = 4
/** Longer queries are pasted, not typed, and the pattern for a typo grows with the square of the length. */
const LONGEST_LOOSE = 40

/** Thai, Lao, Myanmar, Khmer, kana and Han put no space between words, so any of their letters may start one. */
const unspacedLetter = '[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\u2eff\u3040-\u9fff]'
export const wordStart = `(?:(?<![\\p{L}\\p{N}\\p{M}])|(?=${unspacedLetter}))`

/** The pattern for the end of a query, where the person may be in the middle of a letter. */
type Ending = (text: string) => string

/** The text as it is, or with the kana that its last letters are on the way to. */
function orUnfinishedKana(text: string): string {
  const stem = text.replace(/[a-z]{1,4}$/, '')
  return `${literal(stem)}(?:${readingsOf(text.slice(stem.length)).join('|')})`
}

/** Looking back from the text's end lets the engine race ahead to its letters, and test for a start only there. */
const startingWord = (text: string): string => `${text}(?<=${wordStart}${text})`

const startingField = (phrase: string): string[][] => [[`^${phrase}$`], [`^${phrase}`]]

function wordsOf(query: string, ending: Ending): string[] {
  const words = query.split(' ').map((word, at, {length}) => (at < length - 1 ? literal(word) : ending(word)))
  return [...new Set(words)].map(startingWord)
}

/** The letters with one of them wrong, extra, missing, or swapped with the next. */
function withOneTypo(letters: string[]): string {
  const variants = letters.map((letter, at) => {
    const before = letters.slice(0, at).join('')
    const next = letters[at + 1] ?? ''
    const after = letters.slice(at + 2).join('')
    return `${before}(?:.${letter}${next}|${next}${letter}|.?${next})${after}`
  })
  return `(?:${variants.join('|')})`
}

/**
 * The letters in order with anything between them. A gap never holds the letter it waits for, and the first letter counts
 * only where a line first has it, so the time is in proportion to the line's length.
 */
function scattered(letters: string[]): string {
  return letters
    .map((letter, at) => (at ? `[^${letter}\n]*?(${letter})` : `(${letter})(?<!${letter}.*?${letter})`))
    .join('')
}

function fuzzy(phrase: string, words: string[], query: string): string[][] {
  const letters = [...query].map(literal)
  const ranks = [...startingField(phrase), words, [phrase]]
  if (letters.length > LONGEST_LOOSE) return ranks
  if (letters.length >= SHORTEST_WITH_TYPO) {
    const typo = withOneTypo(letters)
    ranks.push([`^${typo}$`], [wordStart + typo])
  }
  return [...ranks, [scattered(letters.filter((letter) => letter !== ' '))]]
}

/** Each mode's ranks, best first. Except in `fuzzy`, the last rank matches whatever the others do. */
export const modes: Record<MatchMode, (phrase: string, words: string[], query: string) => string[][]> = {
  contains: (phrase) => [...startingField(phrase), [startingWord(phrase)], [phrase]],
  startsWith: startingField,
  words: (phrase, words) => [...startingField(phrase), words],
  fuzzy,
}

/** The ranks of a folded query, best first. An empty query matches everything. */
export function ranksFor({mode, rank}: Matching, query: string, endsInRomaji?: boolean): Rank[] {
  const ending = endsInRomaji ? orUnfinishedKana : literal
  const ranks = query ? modes[mode](ending(query), wordsOf(query, ending), query) : [['']]
  return ranks
    .slice(rank || mode === 'fuzzy' ? 0 : -1)
    .map((sources) => sources.map((source) => new RegExp(source, 'dgmu')))
}

/** Looks from the start, wherever the pattern last stopped. */
export const occursIn = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0
