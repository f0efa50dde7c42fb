import type {EnhanceSelectOptions} from '../enhance'

/** Reads an attribute's text. `undefined` means that the text is not what is `expected`. */
interface Reader {
  read(text: string): unknown
  expected?: string
}

const text: Reader = {read: (value) => value}
const name: Reader = {read: (value) => value || undefined, expected: 'must not be empty'}
const count: Reader = {
  read: (value) => (/^\s*\d+\s*$/.test(value) ? Number(value) : undefined),
  expected: 'must be a whole number',
}
/** Templates write `create="false"` for a variable that is false. */
const flag: Reader = {read: (value) => !/^(false|off)$/i.test(value)}

const readers: Record<string, [option: keyof EnhanceSelectOptions, Reader]> = {
  src: ['src', text],
  'query-param': ['queryParam', name],
  'min-length': ['minLength', count],
  create: ['create', flag],
  separators: ['separators', name],
  search: ['search', flag],
  'max-selected': ['maxSelected', count],
  'max-tags': ['maxTags', count],
  'select-all': ['selectAll', flag],
  placeholder: ['placeholder', text],
}

export const attributeNames: string[] = Object.keys(readers)

/** The options that an element's attributes stand for. One that cannot be read is left out. */
export function optionsIn(element: Element): EnhanceSelectOptions {
  const entries = Object.entries(readers).map(([attribute, [option, {read}]]) => {
    const value = element.getAttribute(attribute)
    return [option, value === null ? undefined : read(value)]
  })
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
}

/** What is wrong with an attribute's text, if anything is. */
export function mistakeIn(attribute: string, value: string | null): string | undefined {
  const reader = readers[attribute]?.[1]
  if (value === null || reader?.read(value) !== undefined) return undefined
  return `Detent: on <detent-select>, \`${attribute}\` ${reader?.expected}, but is "${value}". It is ignored.`
}
