import type {Element, Nodes} from 'hast'

export const textOf = (node: Nodes): string =>
  node.type === 'text' ? node.value : 'children' in node ? node.children.map(textOf).join('') : ''

/** In document order. */
export function elementsIn(node: Nodes, ...tagNames: string[]): Element[] {
  const own = node.type === 'element' && tagNames.includes(node.tagName) ? [node] : []
  return 'children' in node ? [...own, ...node.children.flatMap((child) => elementsIn(child, ...tagNames))] : own
}
