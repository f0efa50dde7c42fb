/** The parent in the composed tree, which leads out of shadow roots. */
export function parentOf(element: Element): Element | undefined {
  // A root that is not a shadow root has no host.
  return element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host
}

export function closest(element: Element | null | undefined, matches: (each: Element) => boolean): Element | undefined {
  for (let each = element ?? undefined; each?.nodeType === 1; each = parentOf(each)) if (matches(each)) return each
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

export const isRightToLeft = (element: Element): boolean =>
  styleOf(element)?.direction === 'rtl' ||
  closest(element, (each) => each.hasAttribute('dir'))?.getAttribute('dir') === 'rtl'

/** Takes no room and cannot be seen, yet can be read aloud, focused, validated and autofilled. */
export const visuallyHidden = {
  position: 'absolute',
  width: '1px',
  height: '1px',
  margin: '-1px',
  padding: '0',
  border: '0',
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
} as const
