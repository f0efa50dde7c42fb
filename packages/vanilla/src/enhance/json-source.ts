import type {Page, PageRequest} from '@detent/core'
import type {OptionItem} from './field/types'

const isText = (value: unknown): value is string | number => typeof value === 'string' || typeof value === 'number'

/** The start of a value, for an error's message. */
const excerptOf = (value: unknown): string => (JSON.stringify(value) ?? 'nothing').slice(0, 120)

function itemFrom(entry: unknown, index: number): OptionItem {
  const fields: Record<string, unknown> = Object(entry)
  const {value, label, group, description, icon, disabled} = fields
  if (!isText(value) || !isText(label)) {
    const lacking = isText(value) ? 'label' : 'value'
    throw new Error(
      `gave an item with no \`${lacking}\` that is a string or a number. Item ${index} is ${excerptOf(entry)}`,
    )
  }
  const notes = Object.entries({group, description, icon}).map(([name, note]) => [
    name,
    isText(note) ? String(note) : undefined,
  ])
  // A server's other fields are kept for `renderRow`, but `option` is ours.
  return {
    ...fields,
    ...Object.fromEntries(notes),
    value: String(value),
    label: String(label),
    disabled: !!disabled,
    option: undefined,
  }
}

function pageFrom(text: string, type: string | null): Page<OptionItem, string> {
  let answer: unknown
  try {
    answer = JSON.parse(text)
  } catch {
    throw new Error(`did not answer with JSON. Its answer (${type ?? 'no content type'}) begins ${excerptOf(text)}`)
  }
  const {items, cursor}: Record<string, unknown> = Array.isArray(answer) ? {items: answer} : Object(answer)
  if (!Array.isArray(items)) {
    throw new Error(
      `answered with the wrong shape. It must be [{value, label}] or {items, cursor}, but is ${excerptOf(answer)}`,
    )
  }
  const isLast = cursor == null || cursor === '' || cursor === false
  if (!isLast && !isText(cursor)) throw new Error(`gave a \`cursor\` that is no string or number: ${excerptOf(cursor)}`)
  return {items: items.map(itemFrom), cursor: isLast ? undefined : String(cursor)}
}

function failedToConnect(cause: unknown): never {
  throw new Error(`could not be reached. The network, CORS or the page's security policy may be why. (${cause})`)
}

/** Returns the `load` of a remote source that asks `src` for JSON. Each of its errors names the address and the cause. */
export function loadJson(
  field: Element,
  src: string,
  queryParam: string,
): (request: PageRequest<string>) => Promise<Page<OptionItem, string>> {
  function addressFor({query, cursor}: PageRequest<string>): string {
    const url = new URL(src, field.baseURI)
    url.searchParams.set(queryParam, query)
    if (cursor !== undefined) url.searchParams.set('cursor', cursor)
    return url.href
  }

  return async (request) => {
    let address = src
    try {
      address = addressFor(request)
      const init = {signal: request.signal, headers: {accept: 'application/json'}}
      const response = await fetch(address, init).catch(failedToConnect)
      if (!response.ok) throw new Error(`answered with the status ${response.status} ${response.statusText}`.trim())
      return pageFrom(await response.text().catch(failedToConnect), response.headers.get('content-type'))
    } catch (error) {
      throw new Error(`${address} ${address === src ? 'is not an address' : Object(error).message}`)
    }
  }
}
