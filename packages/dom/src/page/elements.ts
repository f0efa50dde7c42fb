/** The parent in the composed tree, which leads out of shadow roots. */
export function parentOf(element: Element): Element | undefined {
  // A root that is not a shadow root has no host.
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host
}

export function closest(element: Element | null | undefined, matches: (each: Element) => boolean): Element | undefined {
  for (let each = element ?? undefined; each?.nodeType === 1; each = parentOf(each)) if (matches(each)) return each
}

/**
 * The nearest `lang`, which leads out of shadow roots. It reads no property of a form on the way: after a change to the
 * page, that makes a browser list the form's fields anew.
 */
export function languageOf(element: Element | undefined): string | undefined {
  if (!element) return undefined
  // A root that is not a shadow root has no host.
  return element.closest('[lang]')?.getAttribute('lang') ?? languageOf((element.getRootNode() as ShadowRoot).host)
}

/** An element that is in the page has a document or a shadow root as its root. */
export const rootOf = (element: Element): Document | ShadowRoot => element.getRootNode() as Document | ShadowRoot

/** The element that has focus, inside any open shadow root. */
export function activeElementOf(root: DocumentOrShadowRoot): Element | null {
  const active = root.activeElement
  return (active?.shadowRoot && activeElementOf(active.shadowRoot)) ?? active
}

export const styleOf = (element: Element): CSSStyleDeclaration | undefined =>
  element.ownerDocument.defaultView?.getComputedStyle(element)

/** A computed length as a number. A keyword, such as `auto`, counts as 0. */
export const pixelsIn = (value = ''): number => Number.parseFloat(value) || 0

export const isRightToLeft = (element: Element): boolean =>
  styleOf(element)?.direction === 'rtl' ||
  closest(element, (each) => each.hasAttribute('dir'))?.getAttribute('dir') === 'rtl'

/**
 * Takes no room and cannot be seen, yet can be read aloud, focused, validated and autofilled. It is fixed, since an
 * absolute element escapes a scrolling pane that is not positioned, and stretches the page.
 */
export const visuallyHidden = {
  position: 'fixed',
  top: '0',
  left: '0',
  width: '1px',
  height: '1px',
  margin: '0',
  padding: '0',
  border: '0',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
} as const

/**
 * A browser focuses the first field that is invalid, and points its message at it. For a hidden field, focus goes on
 * to the control that stands for it, and the field moves under that.
 */
export function passFocusOn(field: HTMLElement, control: HTMLElement | undefined): void {
  if (!control) return
  control.focus()
  field.style.translate = ''
  const [from, to] = [field.getBoundingClientRect(), control.getBoundingClientRect()]
  field.style.translate = `${to.left + to.width / 2 - from.left}px ${to.bottom - 1 - from.top}px`
  control.addEventListener('blur', () => field.style.removeProperty('translate'), {once: true})
}
