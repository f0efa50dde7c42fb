// An input method moves a consonant between syllables (붓, 부사) and builds some letters from two keys (달, 닭; 고, 과).
// Spelled in simple letters, with no difference between initials and finals, each of its states starts the word.

/** The final consonants from U+11A8 on. */
const finals =
  'ㄱ ㄱㄱ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅅㅅ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ'
/** Each other compound letter, followed by its parts. */
const compounds =
  'ㄲㄱㄱ ㄸㄷㄷ ㅃㅂㅂ ㅆㅅㅅ ㅉㅈㅈ ㅀㄹㅎ ㅄㅂㅅ ㅐㅏㅣ ㅒㅑㅣ ㅔㅓㅣ ㅖㅕㅣ ㅘㅗㅏ ㅙㅗㅏㅣ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅓㅣ ㅟㅜㅣ ㅢㅡㅣ'

/** The simple letters of a jamo in decomposed text, unless it is one itself. */
export function simpleJamoOf(letter: string): string | undefined {
  const jamoIn = (table: string): string[] => table.normalize('NFKD').split(' ')
  const compound = jamoIn(compounds).find((entry) => entry[0] === letter)
  return compound?.slice(1) ?? jamoIn(finals)[letter.charCodeAt(0) - 0x11a8]
}
