// What a text field holds after each key of an input method.

const initials = 'ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ'
const vowels = 'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ'
const finals = ' ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ'
const twoKeys =
  'ㅘㅗㅏ ㅙㅗㅐ ㅚㅗㅣ ㅝㅜㅓ ㅞㅜㅔ ㅟㅜㅣ ㅢㅡㅣ ㄳㄱㅅ ㄵㄴㅈ ㄶㄴㅎ ㄺㄹㄱ ㄻㄹㅁ ㄼㄹㅂ ㄽㄹㅅ ㄾㄹㅌ ㄿㄹㅍ ㅀㄹㅎ ㅄㅂㅅ'.split(
    ' ',
  )
const keysOf = (letter) => [...(twoKeys.find((entry) => entry[0] === letter)?.slice(1) ?? letter.trim())]
const joined = (one, other) => twoKeys.find((entry) => entry.slice(1) === one + other)?.[0]

export const syllable = (initial, vowel, final = ' ') =>
  String.fromCharCode(0xac00 + (initials.indexOf(initial) * 21 + vowels.indexOf(vowel)) * 28 + finals.indexOf(final))

export const hangul = {initials: [...initials], vowels: [...vowels], finals: [...finals]}

/** The Korean 2-set keyboard. */
export function twoSetStates(word) {
  const keys = [...word].flatMap((letter) => {
    const code = letter.charCodeAt(0) - 0xac00
    if (code < 0) return letter
    return [initials[Math.floor(code / 588)], vowels[Math.floor(code / 28) % 21], finals[code % 28]].flatMap(keysOf)
  })
  let committed = ''
  let block = []
  const shown = () => (block.length > 1 ? syllable(...block) : block.join(''))
  const begin = (...next) => {
    committed += shown()
    block = next
  }
  return keys.map((key) => {
    const [, vowel, final] = block
    const compound = vowel && joined(block.at(-1), key)
    if (compound) block[block.length - 1] = compound
    else if (vowels.includes(key) && final) {
      const parts = keysOf(block.pop())
      const moved = parts.pop()
      block.push(...parts)
      begin(moved, key)
    } else if (vowels.includes(key) || (vowel && !final && key !== ' ' && finals.includes(key))) block.push(key)
    else begin(key)
    return committed + shown()
  })
}

const fullWidth = (text) => text.replace(/[a-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0))

/** Romaji input, from steps such as `to:と`. Letters wait, in either width, until the last of a step makes them kana. */
export function romajiStates(steps) {
  let committed = ''
  return steps.split(' ').flatMap((step) => {
    const [keys, kana] = step.split(':')
    const waiting = [...keys.slice(1)].map((_, at) => keys.slice(0, at + 1))
    const states = waiting.flatMap((letters) => [committed + letters, committed + fullWidth(letters)])
    committed += kana
    return [...states, committed]
  })
}

/** Kana input, where a voicing mark is a key of its own. It joins its letter, or stands after it. */
export function kanaStates(word) {
  const keys = [...word.normalize('NFD')]
  return keys.flatMap((_, at) => {
    const typed = keys.slice(0, at + 1).join('')
    return [typed.normalize('NFC'), typed.replaceAll('\u3099', '゛').replaceAll('\u309a', '゜')]
  })
}
