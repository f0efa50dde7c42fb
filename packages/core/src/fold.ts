/** Anything but printable ASCII, a quote that has a plainer twin, or a run of spaces. */
const needsMoreThanCase = /[^ !#-_a-~]| {2}/
/** Unicode decomposes the spacing acute, which many keyboards offer as an apostrophe, to a space and an accent. */
const quotes = /[\p{QMark}`ʹ-ʿ′]| \u0301/gu
/**
 * Marks that writers leave out: European accents, Hebrew points, Arabic vowels, and the invisible. Others, as in Indic
 * scripts, Thai and kana, are letters and stay. So does the breve of Cyrillic й.
 */
const optionalMarks = /(и\u0306)|[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u0640\p{DI}]/gu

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
}

/**
 * The form in which texts are compared: blind to case, accents, width, Unicode form, and the kind of space, dash or
 * quote. A Turkish or Azeri `locale` keeps dotted and dotless i apart.
 */
export function fold(text: string, locale?: string): string {
  // Not `toLocaleLowerCase`: it is slow, and throws on the malformed `lang` attributes that pages carry.
  const keepsDotlessI = !!locale && /^(tr|az)\b/i.test(locale)
  if (!keepsDotlessI && !needsMoreThanCase.test(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .replace(/I(?!\u0307)|ı/g, keepsDotlessI ? 'ı' : 'i')
    .toLowerCase()
    .replace(quotes, "'")
    .replace(/\p{Dash}/gu, '-')
    .replace(optionalMarks, '$1')
    .replace(/\s+/g, ' ')
    .replace(/[ß-ς]/g, (letter) => spellings[letter] ?? letter)
}
