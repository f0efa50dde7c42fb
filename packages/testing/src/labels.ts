/** A whole label, or a pattern for a row that shows more than its label. */
export type Label = string | RegExp

const mostListed = 50

const tidy = (text: string): string => text.replace(/\s+/g, ' ').trim()

function spokenIn(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent ?? ''
  // Any other node with children is an element.
  const isUnspoken = node.hasChildNodes() && (node as Element).matches('[aria-hidden=true],[hidden]')
  return isUnspoken ? '' : [...node.childNodes].map(spokenIn).join('')
}

export const textOf = (element: Element): string => tidy(spokenIn(element))

/** What a screen reader would call a row or a tag. */
export const labelOf = (element: Element): string => element.getAttribute('aria-label') ?? textOf(element)

export const isNamed = (text: string, label: Label): boolean =>
  typeof label === 'string' ? tidy(text) === tidy(label) : text.search(label) >= 0

export const quoted = (label: Label): string => (typeof label === 'string' ? `"${label}"` : String(label))

export function listed(labels: Iterable<string>): string {
  const all = [...labels]
  const more = all.length > mostListed ? ` and ${all.length - mostListed} more` : ''
  return all.length ? all.slice(0, mostListed).map(quoted).join(', ') + more : 'none'
}

export function assertLabel(label: unknown, action: string): void {
  if (typeof label === 'string' || label instanceof RegExp) return
  throw new TypeError(`Detent: \`${action}\` takes a label, as a string or a RegExp, not ${typeof label}.`)
}
