import {drawnMark} from './drawing'

/** The element or shadow root that holds a widget's parts. */
export type Root = Element | ShadowRoot

const partNames = [
  'label',
  'anchor',
  'toggle-button',
  'input',
  'popup',
  'menu',
  'content',
  'clear-button',
  'select-all',
  'confirm-button',
  'cancel-button',
  'tag-group',
  'value',
  'empty',
] as const
const templateNames = ['row', 'group', 'create', 'separator', 'tag'] as const

/** The `data-part` of an element that a widget has at most one of. */
export type PartName = (typeof partNames)[number]
export type PartElements = Partial<Record<PartName, Element | null>>

export interface Found {
  parts: PartElements
  templates: Partial<Record<(typeof templateNames)[number], HTMLTemplateElement>>
}

const partSelector = partNames.map((name) => `[data-part="${name}"]`).join()
const rowSelector = `[data-part=item],[data-part=tag]:not(template),[${drawnMark}]:not([data-part=content])`

/** The root, and each part that lies outside it. */
export function scopesOf(root: Root, parts: PartElements): Root[] {
  return [root, ...Object.values(parts).filter((part): part is Element => !!part && !root.contains(part))]
}

/** A part that was found before and has been moved elsewhere in the page, as into a portal, is still the part. */
export function findParts(root: Root, given: PartElements, before: Found, isRoot: (node: Node) => boolean): Found {
  const kept = Object.entries(before.parts).filter(([, part]) => part?.isConnected && !root.contains(part))
  const outside: PartElements = {...Object.fromEntries(kept), ...given}
  const parts: Record<string, Element> = {}
  const templates: Record<string, HTMLTemplateElement> = {}

  function isOurs(element: Element, scope: Root): boolean {
    for (let each: Element | null = element; each && each !== scope; each = each.parentElement) {
      if (isRoot(each) || each.matches(rowSelector)) return false
    }
    return !element.hasAttribute(drawnMark)
  }

  for (const scope of scopesOf(root, outside)) {
    const own = 'matches' in scope && scope.matches(partSelector) ? [scope] : []
    for (const part of [...own, ...scope.querySelectorAll(partSelector)]) {
      if (isOurs(part, scope)) parts[part.getAttribute('data-part') ?? ''] ??= part
    }
    for (const template of scope.querySelectorAll('template')) {
      if (isOurs(template, scope)) templates[template.dataset.part ?? ''] ??= template
    }
  }
  const named = Object.entries(given).filter(([, part]) => part)
  // A template outlives a swap of the menu that it was written in.
  return {parts: {...outside, ...parts, ...Object.fromEntries(named)}, templates: {...before.templates, ...templates}}
}

/** The attributes that items and options are read from. */
const telling =
  /^(data-(part|value|label|group|disabled|selected|placeholder|drawn)|aria-(label.*|disabled|selected)|id|hidden|disabled|readonly)$/

/** Whether a change may have touched a part or an item. One to other text in the root, such as a status line, has not. */
export function tellsOfParts(
  {target, attributeName, addedNodes, removedNodes}: MutationRecord,
  parts: PartElements,
): boolean {
  if (attributeName) return telling.test(attributeName)
  const movesElements = [...addedNodes, ...removedNodes].some((node) => node.nodeType === node.ELEMENT_NODE)
  return movesElements || [parts.menu, parts['tag-group'], parts.value].some((part) => part?.contains(target))
}

const examples: Partial<Record<PartName, string>> = {input: 'input', 'toggle-button': 'button', menu: 'ul'}

export function assertRoot(root: unknown, caller: string): asserts root is Root {
  if (typeof Object(root).querySelectorAll === 'function') return
  const received = root === null ? 'null' : typeof root
  throw new TypeError(
    `Detent: \`${caller}\` takes the element that holds the parts, not ${received}. Pass the result of ` +
      '`querySelector`, once the markup is in the page.',
  )
}

export function assertParts({parts}: Found, required: readonly PartName[], caller: string): void {
  for (const name of required) {
    if (parts[name]) continue
    throw new Error(
      `Detent: \`${caller}\` found no "${name}" part. Add <${examples[name] ?? 'div'} data-part="${name}"> inside ` +
        'the root, or pass the element in the `parts` option.',
    )
  }
  if (parts.input && !parts.input.matches('input,textarea')) {
    throw new Error(`Detent: the "input" part is a <${parts.input.localName}>. Put data-part="input" on an <input>.`)
  }
}
