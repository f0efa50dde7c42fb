import {rootOf} from '@detent/dom'
import type {FieldElement} from './types'

// For `field.labels` a browser searches the whole page, and again after any change to it. Enhancing is such a change,
// so many fields would each cost a search. Here those of one script share it.

type LabelsByTarget = Map<string, HTMLLabelElement[]>

interface Search {
  found?: LabelsByTarget
  observer: MutationObserver
}

const searches = /* @__PURE__ */ new WeakMap<Node, Search>()

// The node's type has just been checked.
const holdsLabel = (node: Node): boolean =>
  node.nodeType === node.ELEMENT_NODE && (node.nodeName === 'LABEL' || !!(node as Element).querySelector('label'))

const mayAddLabel = ({attributeName, addedNodes}: MutationRecord): boolean =>
  !!attributeName || [...addedNodes].some(holdsLabel)

function startSearch(scope: Node): Search {
  const search: Search = {observer: new MutationObserver(() => (search.found = undefined))}
  search.observer.observe(scope, {subtree: true, childList: true, attributeFilter: ['for']})
  searches.set(scope, search)
  queueMicrotask(() => {
    search.observer.disconnect()
    searches.delete(scope)
  })
  return search
}

function labelsByTargetIn(scope: Document | ShadowRoot): LabelsByTarget {
  const search = searches.get(scope) ?? startSearch(scope)
  const isStale = search.observer.takeRecords().some(mayAddLabel)
  if (search.found && !isStale) return search.found
  const found: LabelsByTarget = new Map()
  for (const label of scope.querySelectorAll<HTMLLabelElement>('label[for]')) {
    found.set(label.htmlFor, [...(found.get(label.htmlFor) ?? []), label])
  }
  search.found = found
  return found
}

/** The same as `field.labels`. */
export function labelsOf(field: FieldElement): HTMLLabelElement[] {
  if (!field.isConnected) return [...(field.labels ?? [])]
  const named = labelsByTargetIn(rootOf(field)).get(field.id) ?? []
  const around = field.closest<HTMLLabelElement>('label:not([for])')
  // Where a label around it is not the only one, the browser knows their order.
  if (around && (named.length || around.parentElement?.closest('label'))) return [...(field.labels ?? [])]
  return (around ? [around] : named).filter(({control}) => control === field)
}
