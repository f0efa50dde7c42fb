import {fieldMark, live, rootName} from './marks'

// A copy of enhanced markup, as in a cloned row or a page from a history cache, has a hidden field and a lifeless root.

const marked = `${rootName},[${fieldMark}]`

function restore(element: Element): void {
  if (live in element) return
  if (element.localName === rootName) {
    element.remove()
    return
  }
  const tabIndex = element.getAttribute(fieldMark)
  for (const name of [fieldMark, 'aria-hidden', 'tabindex']) element.removeAttribute(name)
  if (tabIndex) element.setAttribute('tabindex', tabIndex)
}

/** Makes each copy in this element a native field again. */
export function restoreCopiesIn(element: Element): void {
  if (element.matches(marked)) restore(element)
  if (element.firstElementChild) element.querySelectorAll(marked).forEach(restore)
}

/** The same for one field, which is about to be enhanced. */
export function restoreCopy(field: Element): void {
  if (field.hasAttribute(fieldMark)) restore(field)
  if (field.nextElementSibling?.localName === rootName) restore(field.nextElementSibling)
}
