import type {FrameworkAttributes, PickerView} from '@detent/dom'
import {marked, plainChildOf} from './drawing'
import type {Patches} from './patches'

/** Keeps an element for each line of rows that stand side by side. */
export interface LinePainter {
  /** Draws the view's lines, and gives the element that each of its rows belongs in. With no view it draws none. */
  paint(container: Element, view?: PickerView<unknown, FrameworkAttributes>): Element[]
  /** Takes out the elements of lines that are no longer drawn. The author's rows have to be out of them by then. */
  sweep(all?: boolean): void
}

export function createLinePainter(patches: Patches): LinePainter {
  const elements = new Map<number, Element>()
  let homes: Element[] = []
  return {
    paint(container, view) {
      homes = (view?.lines ?? []).flatMap((line) => {
        const element = elements.get(line.index) ?? marked(plainChildOf(container))
        elements.set(line.index, element)
        patches.apply(element, {...view?.getLineProps(line)})
        return line.rows.map(() => element)
      })
      return homes
    },
    sweep(all) {
      const kept = new Set(all ? [] : homes)
      for (const [index, element] of elements) {
        if (kept.has(element)) continue
        elements.delete(index)
        element.remove()
        patches.release(element)
      }
    },
  }
}
