import {assignRef, cssName, type Props} from '@detent/dom'

/** Writes props onto elements, and remembers what their author had written so that it can be read and put back. */
export interface Patches {
  /** Props that were applied before and are left out now are taken off again. */
  apply(element: Element, props: Props): void
  /** The attribute as the author wrote it, whatever has been written over it. */
  authored(element: Element, name: string): string | null
  /** Takes note that someone else changed an attribute. It returns whether that overwrote one of ours. */
  adopt(element: Element, name: string): boolean
  release(element: Element): void
  releaseAll(): void
}

type Handler = (event: Event) => void
type Styles = Record<string, string | number | undefined>

interface Patch extends EventListenerObject {
  handlers: Map<string, Handler>
  originals: Map<string, string | null>
  originalStyles: Map<string, string>
  attributeOrder: string[]
  style: {attribute: string | null; cssText: string}
}

/** An id that came along with a copy of bound markup, such as a page from Turbo's cache. */
const generatedId = /^detent-\d+-/
const unitless = /^(opacity|zIndex|order|flex(Grow|Shrink)?|lineHeight|--.*)$/

// Every element that takes props is an HTML element.
const styleOf = (element: Element): CSSStyleDeclaration => (element as HTMLElement).style

function write(element: Element, name: string, text: string | null): void {
  if (element.getAttribute(name) === text) return
  if (text === null) element.removeAttribute(name)
  else element.setAttribute(name, text)
}

function textOf(name: string, value: unknown): string | null {
  if (typeof value === 'boolean' && !name.startsWith('aria-')) return value ? '' : null
  return value == null ? null : String(value)
}

/** One property at a time, since a strict Content Security Policy refuses the `style` attribute. */
function applyStyles(element: Element, {originalStyles}: Patch, styles: Styles = {}): void {
  const style = styleOf(element)
  const wanted = new Map(originalStyles)
  for (const [key, value] of Object.entries(styles)) {
    if (value === undefined) continue
    const name = cssName(key)
    if (!originalStyles.has(name)) originalStyles.set(name, style.getPropertyValue(name))
    wanted.set(name, typeof value === 'number' && !unitless.test(key) ? `${value}px` : String(value))
  }
  for (const [name, value] of wanted) {
    if (style.getPropertyValue(name) !== value) style.setProperty(name, value)
    if (value === originalStyles.get(name)) originalStyles.delete(name)
  }
}

/** An attribute that was removed and set again has moved to the end. */
function restoreOrder(element: Element, {attributeOrder: order, style}: Patch): void {
  const isStyleParsed = !!style.cssText && style.cssText !== style.attribute
  const wanted = order.filter((name) => element.hasAttribute(name))
  const names = element.getAttributeNames()
  const firstMisplaced = wanted.findIndex((name, index) => names[index] !== name)
  const misplaced = firstMisplaced < 0 ? [] : wanted.slice(firstMisplaced)
  // A page's security policy may forbid setting a handler, or a style that was not parsed from the markup.
  if (misplaced.some((name) => name.startsWith('on') || (name === 'style' && !isStyleParsed))) return
  for (const name of misplaced) {
    const attribute = element.getAttributeNode(name)
    if (attribute) element.setAttributeNode(element.removeAttributeNode(attribute))
  }
}

/** `handle` runs each event handler. */
export function createPatches(handle: (work: () => void) => void): Patches {
  const patches = new Map<Element, Patch>()

  function start(element: Element): Patch {
    const attribute = element.getAttribute('style')
    const patch: Patch = {
      handlers: new Map(),
      originals: new Map(),
      originalStyles: new Map(),
      attributeOrder: element.getAttributeNames(),
      style: {attribute, cssText: attribute ? styleOf(element).cssText : ''},
      handleEvent: (event) => handle(() => patch.handlers.get(event.type)?.(event)),
    }
    patches.set(element, patch)
    return patch
  }

  function apply(element: Element, {ref, style, ...props}: Props): void {
    const patch = patches.get(element) ?? start(element)
    const handlers = new Map<string, Handler>()
    const attributes = new Map<string, string | null>()
    // Getters give a function for each `onX` prop and for `ref`, and a record for `style`.
    for (const [key, value] of Object.entries(props)) {
      const name = key === 'htmlFor' ? 'for' : key.toLowerCase()
      if (!name.startsWith('on')) attributes.set(name, textOf(name, value))
      else if (value) handlers.set(name.slice(2), value as Handler)
    }
    for (const type of patch.handlers.keys()) if (!handlers.has(type)) element.removeEventListener(type, patch)
    for (const type of handlers.keys()) if (!patch.handlers.has(type)) element.addEventListener(type, patch)
    patch.handlers = handlers
    for (const [name, original] of patch.originals) {
      if (!attributes.has(name) && patch.originals.delete(name)) write(element, name, original)
    }
    for (const [name, text] of attributes) {
      if (!patch.originals.has(name)) patch.originals.set(name, element.getAttribute(name))
      write(element, name, text)
    }
    if (style || patch.originalStyles.size) applyStyles(element, patch, style as Styles)
    if (ref) assignRef(ref as (node: Element | null) => void, element)
  }

  function release(element: Element): void {
    const patch = patches.get(element)
    if (!patch) return
    apply(element, {})
    patches.delete(element)
    // Touching a style leaves the attribute behind, spelled the browser's way.
    const {attribute, cssText} = patch.style
    if (element.hasAttribute('style') && styleOf(element).cssText === cssText) write(element, 'style', attribute)
    restoreOrder(element, patch)
  }

  return {
    apply,
    authored(element, name) {
      const original = patches.get(element)?.originals.get(name)
      const text = original === undefined ? element.getAttribute(name) : original
      return text && generatedId.test(text) && /^(id|aria-labelledby)$/.test(name) ? null : text
    },
    adopt(element, name) {
      const patch = patches.get(element)
      if (name === 'style') return !!patch?.originalStyles.size
      return !!patch?.originals.has(name) && !!patch.originals.set(name, element.getAttribute(name))
    },
    release,
    releaseAll() {
      for (const element of [...patches.keys()]) release(element)
    },
  }
}
