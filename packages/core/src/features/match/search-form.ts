import {fold} from '../../text/fold'
import {type Alphabet, createAlphabet} from './alphabet'
import {simpleJamoOf} from './hangul'

const notPlain = /[^ -~]/
/** Unassigned and private characters, and the rarest ideographs, have no equals and are too many to remember. */
const mayHaveEquals = /l·|\u0e4d\u0e32|\u0ecd\u0eb2|[^ -~\p{Cn}\p{Co}\p{Cs}\u{20000}-\u{3ffff}]/gu
/** Collation ignores these, though they make another word: Thai and Lao tones and am, and the voicing of kana. */
const letterMark = /[\u0e48-\u0e4b\u0ec8-\u0ecb\u3099\u309a]|[\u0e4d\u0ecd]./

const spellings = /* @__PURE__ */ new Map<string, string>()
let alphabet: Alphabet | undefined

function spell(letter: string): string {
  if (letter === 'l·') return 'l'
  if (letterMark.test(letter)) return letter
  // Hebrew gershayim, which is equal to a double quote and so to any other.
  if (letter === '\u05f4') return "'"
  alphabet ??= createAlphabet()
  return simpleJamoOf(letter) ?? alphabet(letter)
}

function spellingOf(letter: string): string {
  let spelling = spellings.get(letter)
  if (spelling === undefined) {
    spelling = spell(letter)
    spellings.set(letter, spelling)
  }
  return spelling
}

/** The form in which texts are searched. It is blinder than `fold`: きょう finds きよう, but does not name it. */
export function searchForm(text: string, locale: string | undefined): string {
  const folded = fold(text, locale)
  return notPlain.test(folded) ? folded.replace(mayHaveEquals, spellingOf).replace(/ {2,}/g, ' ') : folded
}
