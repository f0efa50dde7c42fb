import {compute} from 'compute-scroll-into-view'

/** Scrolls each ancestor up to the menu, along both axes, and only as far as it takes to show the node. */
export function scrollIntoView(node: HTMLElement | null, menuNode?: HTMLElement | null): void {
  if (node?.nodeType !== 1) return
  for (const {el, top, left} of compute(node, {boundary: menuNode, block: 'nearest', scrollMode: 'if-needed'})) {
    el.scrollTop = top
    el.scrollLeft = left
  }
}
