// Editors and shells save a recording again as they like: Windows PowerShell's `>` writes UTF-16, for one.
// The decoding does without `TextDecoder`, which Jest's jsdom lacks.
import {refuse} from './format'

const remedy = 'Pass `replay` the bytes of the file, as from `readFileSync(path)`, or save it as UTF-8.'

/** How a text starts when it was decoded as something that it is not. JSON starts with ASCII, and has no NUL. */
const misreadings: [start: RegExp, cause: string][] = [
  [/^.{0,3}\0\0/su, 'it was saved as UTF-32, and read as another encoding. Save it as UTF-8.'],
  [/^.{0,3}\0/su, `it was saved as UTF-16, and read as another encoding. ${remedy}`],
  [/^[\ufffe\u7b00]/, `it was saved as UTF-16, and read in the other byte order. ${remedy}`],
  [/^[\ubbef\u0a7b\u0d7b\u207b\u227b]/, `it was saved as UTF-8, and read as UTF-16. ${remedy}`],
  [/^[^\0-\x7f]{1,3}\s*\{?\s*"/, `it has a UTF-8 byte-order mark, and was read as another encoding. ${remedy}`],
]

function bytesOf(given: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(given)) return new Uint8Array(given.buffer, given.byteOffset, given.byteLength)
  // `instanceof` fails for a buffer from another realm, as Node's are in Jest.
  const isBuffer = Object.prototype.toString.call(given) === '[object ArrayBuffer]'
  return isBuffer ? new Uint8Array(given as ArrayBuffer) : undefined
}

function fromCodeUnits(units: Uint8Array | Uint16Array): string {
  const chunk = 8192
  let text = ''
  for (let at = 0; at < units.length; at += chunk) text += String.fromCharCode(...units.subarray(at, at + chunk))
  return text
}

function fromUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return fromCodeUnits(new Uint16Array(bytes.length >> 1).map((_, at) => view.getUint16(at * 2, isLittleEndian)))
}

function fromUtf8(bytes: Uint8Array): string {
  try {
    const escaped = fromCodeUnits(bytes).replace(/[%\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`)
    return decodeURIComponent(escaped)
  } catch {
    refuse('it is neither UTF-8 nor UTF-16. If it was saved in a code page such as Windows-1252, save it as UTF-8.')
  }
}

function decoded(bytes: Uint8Array): string {
  const start = fromCodeUnits(bytes.subarray(0, 4))
  if (start.includes('\0\0')) refuse('it is damaged, or was saved as UTF-32. Save it as UTF-8.')
  if (start.startsWith('\xff\xfe') || start[1] === '\0') return fromUtf16(bytes, true)
  if (start.startsWith('\xfe\xff') || start[0] === '\0') return fromUtf16(bytes, false)
  return fromUtf8(bytes)
}

/** The JSON text of a recording that is given as text or as bytes, without any byte-order mark. */
export function textOf(given: unknown): string | undefined {
  const bytes = bytesOf(given)
  const marked = bytes ? decoded(bytes) : given
  if (typeof marked !== 'string') return undefined
  const text = marked.replace(/^\ufeff+/, '')
  const [, cause] = misreadings.find(([start]) => start.test(text)) ?? []
  return cause ? refuse(cause) : text
}

/** For JSON that parses, but is not what was written: whether its encoding may be why. */
export function encodingHint(json: string): string {
  if (json.includes('\ufffd')) return ' It has “\ufffd”, so its encoding was not UTF-8 when it was read as that.'
  const mayHaveChanged = /[?\x80-\uffff]/.test(json)
  return mayHaveChanged ? ' A change of encoding would do that: it must be saved and read as UTF-8 or UTF-16.' : ''
}
