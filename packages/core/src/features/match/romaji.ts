// A Japanese input method shows Latin consonants until a vowel makes them kana: とうk, とうky, とうきょ.

const plain = (kana: string): string => `[${kana}](?![\u3099\u309a])`
const voiced = (kana: string): string => `[${kana}]\u3099`

/** By their first letter, the kana that romaji can become, as patterns. A function, so that a bundle can leave it out. */
const kanaByInitial = (): Record<string, string> => ({
  b: voiced('は-ほ'),
  c: plain('かくこしせち'),
  d: voiced('た-と'),
  f: plain('ふ'),
  g: voiced('か-こ'),
  h: plain('は-ほ'),
  j: voiced('し'),
  k: plain('か-こ'),
  l: plain('ぁ-おかけっつゃ-よゎわ'),
  m: plain('ま-もん'),
  n: plain('な-のん'),
  p: '[は-ほ]\u309a',
  q: plain('く'),
  r: plain('ら-ろ'),
  s: plain('さ-そ'),
  t: plain('た-と'),
  v: voiced('う'),
  w: plain('うわ-を'),
  x: plain('ぁ-おかけっつゃ-よゎわん'),
  y: plain('いゃ-よ'),
  z: voiced('さ-そ'),
})

/** One consonant, perhaps doubled, and what may follow it before the vowel. */
const unfinished = /^(?:([b-df-hj-np-tv-z])\1?[hwy]?|tt?s|tch?|[lx](?:k|ts?))$/

export const hasKana = (folded: string): boolean => /[ぁ-ゖ]/.test(folded)

export const mayEndInRomaji = (query: string): boolean => /[b-df-hj-np-tv-z]$/.test(query)

/** Patterns for the letters from a to z that end a query: themselves, and with their last few as the next kana. */
export function readingsOf(letters: string): string[] {
  const kana = kanaByInitial()
  const inKana = [...letters].flatMap((initial, at) =>
    // The same consonant begins a っ before its kana.
    unfinished.test(letters.slice(at)) ? `${letters.slice(0, at)}[っつ]?${kana[initial]}` : [],
  )
  return [letters, ...inKana]
}
