/** Anything but printable ASCII, a quote that has a plainer twin, or a run of spaces. */
const needsMoreThanCase = /[^ !#-_a-~]| {2}/
/** Unicode decomposes the spacing acute, which many keyboards offer as an apostrophe, to a space and an accent. */
const quotes = /[\p{QMark}`ʹ-ʿ′]| \u0301/gu
/**
 * Marks that writers leave out: European accents, Hebrew points, Arabic vowels, and the invisible. Others, as in Indic
 * scripts, Thai and kana, are letters and stay. So does the breve of Cyrillic й. A voicing mark that is typed by itself
 * decomposes to a space and the mark, and that space goes too.
 */
const optionalMarks = /(и\u0306)|[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u0640\p{DI}]| (?=[\u3099\u309a])/gu

/** Letters that Unicode does not decompose, as people spell them on a keyboard that lacks them. */
const spellings: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ł: 'l',
  ø: 'o',
  ŧ: 't',
  ə: 'e',
  ς: 'σ',
  // One letter again, so that a text which ends in и is not the start of one with й.
  'и\u0306': 'й',
  // Persian kaf and yeh, for which an Arabic keyboard has its own.
  '\u06a9': '\u0643',
  '\u06cc': '\u064a',
}
const respelled = /[ß-ς\u06a9\u06cc]|и\u0306/g
const katakanaOrDigit = /[ァ-ヶヽ]|[^\P{Nd}0-9]/gu

/** Unicode lists the digits of every script in runs from zero to nine. */
const digitAt = (code: number): number =>
  /\p{Nd}/u.test(String.fromCodePoint(code - 1)) ? (digitAt(code - 1) + 1) % 10 : 0

function hiraganaOrDigit(letter: string): string {
  const code = letter.codePointAt(0) ?? 0
  return code >> 8 === 0x30 ? String.fromCharCode(code - 0x60) : String(digitAt(code))
}

/**
 * The form in which texts are compared: blind to case, accents, width, Unicode form, the script of digits and kana,
 * and the kind of space, dash or quote. A Turkish or Azeri `locale` keeps dotted and dotless i apart.
 */
export function fold(text: string, locale?: string): string {
  // Not `toLocaleLowerCase`: it is slow, and throws on the malformed `lang` attributes that pages carry.
  const keepsDotlessI = !!locale && /^(tr|az)\b/i.test(locale)
  if (!keepsDotlessI && !needsMoreThanCase.test(text)) return text.toLowerCase()
  const folded = text
    .normalize('NFKD')
    .replace(/I(?!\u0307)|ı/g, keepsDotlessI ? 'ı' : 'i')
    .toLowerCase()
    .replace(quotes, "'")
    .replace(/\p{Dash}/gu, '-')
    .replace(optionalMarks, '$1')
    .replace(/\s+/g, ' ')
  if (!/[^ -~]/.test(folded)) return folded
  return folded.replace(respelled, (letter) => spellings[letter] ?? letter).replace(katakanaOrDigit, hiraganaOrDigit)
}
