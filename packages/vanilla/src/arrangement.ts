import {isDrawn} from './drawing'

/** Puts elements in order, and remembers where the author's own came from. */
export interface Arrangement {
  /**
   * Orders the elements inside the container with few moves, leaving other content alone. One of the author's stays
   * in its wrappers, which are returned. Where there is nothing to go by, the first element goes after `anchor`.
   */
  place(container: Element, elements: Element[], anchor?: Element): Set<Element>
  /** Takes one of the author's elements out of the page. */
  takeOut(element: Element): void
  /** Puts the author's elements back where they were. */
  undo(): void
}

export function createArrangement(): Arrangement {
  const homes = new Map<Element, Comment>()
  const takenOut = new Set<Element>()

  function leaveHome(element: Element): void {
    if (isDrawn(element) || homes.has(element) || !element.parentNode) return
    homes.set(element, element.parentNode.insertBefore(element.ownerDocument.createComment(''), element))
  }

  function order(parent: Element, children: Set<Element>, anchor?: Element): void {
    const firstWanted = (from: Element | null): Element | null => {
      let each = from
      while (each && !children.has(each)) each = each.nextElementSibling
      return each
    }
    let next = firstWanted(parent.firstElementChild)
    let previous = !next && anchor?.parentNode === parent ? anchor : undefined
    for (const child of children) {
      if (child === next) next = firstWanted(child.nextElementSibling)
      else {
        leaveHome(child)
        takenOut.delete(child)
        parent.insertBefore(child, previous ? previous.nextSibling : (next ?? parent.firstChild))
      }
      previous = child
    }
  }

  return {
    place(container, elements, anchor) {
      const childrenOf = new Map<Element, Set<Element>>()
      for (const element of elements) {
        const isInside = container.contains(element)
        for (let child = element; child !== container; ) {
          const parent = (isInside && child.parentElement) || container
          childrenOf.set(parent, (childrenOf.get(parent) ?? new Set<Element>()).add(child))
          child = parent
        }
      }
      for (const [parent, children] of childrenOf) order(parent, children, anchor)
      return new Set(childrenOf.keys())
    },
    takeOut(element) {
      leaveHome(element)
      takenOut.add(element)
      element.remove()
    },
    undo() {
      for (const [element, home] of homes) {
        // What the author has removed since stays removed.
        if (home.parentNode && (element.parentNode || takenOut.has(element))) home.replaceWith(element)
        else home.remove()
      }
      homes.clear()
      takenOut.clear()
    },
  }
}
