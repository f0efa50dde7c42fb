import type {Markup} from './binding'
import {collapseSpaces} from './markup-items'

export interface ValuePainter {
  /** With no text, the part shows its placeholder. */
  paint(text: string | undefined): void
  erase(): void
}

/** The `value` part. Its placeholder is its `data-placeholder`, or else what the author wrote in it. */
export function createValuePainter(markup: Markup): ValuePainter {
  let shown: {element: Element; authored: Node[]; isPlaceholder: boolean; node?: Text; text?: string} | undefined

  const isIntact = (): boolean =>
    !shown?.node ||
    (shown.node.parentNode === shown.element && shown.element.childNodes.length === 1 && shown.node.data === shown.text)

  function erase(): void {
    if (shown?.node && isIntact()) shown.element.replaceChildren(...shown.authored)
    if (shown) shown.node = undefined
  }

  return {
    paint(text) {
      const element = markup.parts.value
      if (!element) return
      // A morph may have put the server's content beside ours.
      if (!isIntact() && shown?.node?.data === shown?.text) shown?.node?.remove()
      if (element !== shown?.element || !isIntact() || (!shown.node && text !== undefined)) {
        // A server that knows the choice writes its label here, which is no placeholder.
        const isPlaceholder = shown?.element === element && !shown.node
        const saysChoice = collapseSpaces(element.textContent ?? '') === text
        shown = {element, authored: [...element.childNodes], isPlaceholder: isPlaceholder || !saysChoice}
      }
      markup.patches.apply(element, {'data-empty': text === undefined})
      const wanted = text ?? element.getAttribute('data-placeholder') ?? (shown.isPlaceholder ? undefined : '')
      if (wanted === undefined) erase()
      else if (!shown.node || shown.text !== wanted) {
        if (!shown.node) shown.authored = [...element.childNodes]
        shown.text = wanted
        shown.node = element.ownerDocument.createTextNode(wanted)
        element.replaceChildren(shown.node)
      }
    },
    erase,
  }
}
