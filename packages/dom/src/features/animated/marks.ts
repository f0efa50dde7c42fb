import type {Stop} from '../../page/listening'

/** Attributes that are written past the framework, and taken off again together. */
export interface Marks {
  /** An attribute that the element has already is left to whoever set it. */
  add(element: Element, name: string, value?: string): void
  remove: Stop
}

export function createMarks(): Marks {
  const added: [Element, string][] = []
  return {
    add(element, name, value = '') {
      if (element.hasAttribute(name)) return
      element.setAttribute(name, value)
      added.push([element, name])
    },
    remove() {
      for (const [element, name] of added.splice(0)) element.removeAttribute(name)
    },
  }
}

/**
 * As a prop, `inert` would need one value for React 18 and another for 19, and would not reach a frozen popup. It also
 * takes an element out of the accessibility tree, so a menu that lingers there has all that is in and beside it marked.
 */
export function makeInert(element: Element, marks: Marks): void {
  if (element.hasAttribute('data-lingering')) {
    // Chromium and Firefox make a scrolling element a tab stop once nothing in it is one.
    if (element.scrollHeight > element.clientHeight) marks.add(element, 'tabindex', '-1')
    for (const child of element.children) makeInert(child, marks)
  } else marks.add(element, 'inert')
}
