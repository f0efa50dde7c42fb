import {checksumOf, formatName, formatVersion, isObject, type Recording, refuse} from './format'
import {encodingHint, textOf} from './text'

function parse(json: string): unknown {
  try {
    return JSON.parse(json)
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
  if (data.checksum !== checksumOf(data)) {
    refuse(`it is damaged: its contents do not match its checksum.${encodingHint(JSON.stringify(data))}`)
  }
  // The checksum says that the rest is as a recorder wrote it.
  return data as unknown as Recording
}
