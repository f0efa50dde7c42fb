import {checksumOf, formatName, formatVersion, isObject, type Recording, refuse} from './format'
import {encodingHint, textOf} from './text'

/** A recording that is copied out of a bug report may bring its Markdown code fence along. */
const fenced = /^(`{3,}|~{3,})[\w ]*\r?\n(.*)\n\1$/s

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim().match(fenced)?.[2] ?? text)
  } catch (cause) {
    refuse(`it is damaged, and is not valid JSON (${cause}).`, {cause})
  }
}

const requiredFields: Record<string, (value: unknown) => boolean> = {
  widget: (value) => /^(select|combobox|listbox|tagGroup)$/.test(String(value)),
  items: (value) => isObject(value) && Number.isInteger(value.count),
  otherItems: Array.isArray,
  uses: Array.isArray,
  steps: (value) => Array.isArray(value) && value.length > 0,
}

/** Some tools change the Unicode form of what they save. The checksum tells whether another form is the original. */
function asWritten(data: Record<string, unknown>): object {
  if (data.checksum === checksumOf(data)) return data
  const json = JSON.stringify(data)
  for (const form of ['NFC', 'NFD']) {
    // Each string by itself: in JSON, a mark that follows `\n` would join the n.
    const normalized = JSON.parse(json, (_, value) => (typeof value === 'string' ? value.normalize(form) : value))
    if (data.checksum === checksumOf(normalized)) return normalized
  }
  refuse(`it is damaged or has been edited: its contents do not match its checksum.${encodingHint(json)}`)
}

/** Checks a recording, or its JSON as text or bytes, and says what is wrong with it. */
export function readRecording(given: unknown): Recording {
  const text = textOf(given)
  const data = text === undefined ? given : parse(text)
  if (!isObject(data) || data.format !== formatName) {
    refuse(`it is damaged or is something else, since it has no \`"format": "${formatName}"\`.`)
  }
  const {version} = data
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    refuse(`it is damaged: its \`version\` is ${JSON.stringify(version)}.`)
  }
  if (version > formatVersion) {
    refuse(
      `it has the newer format version ${version}, and this release reads ${formatVersion}. Update @detent/inspect.`,
    )
  }
  for (const [name, isValid] of Object.entries(requiredFields)) {
    if (!isValid(data[name])) refuse(`it is damaged: \`${name}\` is missing or wrong.`)
  }
  // The checksum says that the rest is as a recorder wrote it.
  return asWritten(data) as unknown as Recording
}
