import {mergeProps, type Platform, type Props, withHtmlNames} from '@detent/dom'
import type {
  ButtonHTMLAttributes,
  HTMLAttributes,
  InputHTMLAttributes,
  LabelHTMLAttributes,
  VNode,
  VNodeProps,
} from 'vue'

declare global {
  interface Event {
    /** Set it in a handler that you pass to a getter, to skip Detent's own. */
    preventDetentDefault?: boolean
  }
}

type Extras = Pick<VNodeProps, 'key' | 'ref'> & {[name: `data-${string}`]: unknown}

/** What the getters take. */
export interface VueAttributes {
  element: HTMLAttributes & Extras
  label: LabelHTMLAttributes & Extras
  button: ButtonHTMLAttributes & Extras
  input: InputHTMLAttributes & Extras
  handlers: 'onKeydown'
}

/** Props that are bound to a component reach its root element, or one that it hands its `$attrs` to. */
function elementOf({el, props}: VNode): Element | null {
  const selector = `[data-part="${props?.['data-part']}"]`
  if (el?.matches?.(selector)) return el as Element // Only an element matches.
  // A component with several roots begins with a text node.
  const around = el?.querySelector ? el : el?.parentNode
  return around?.querySelector(props?.id ? `[id="${props.id}"]` : selector) ?? null
}

/** `$attrs` holds an array where a component has been given several handlers for one event. */
function withSingleHandlers(props: Props): Props {
  const joined = {...props}
  for (const [name, handlers] of Object.entries(props)) {
    if (!name.startsWith('on') || !Array.isArray(handlers)) continue
    joined[name] = (event: unknown): void => {
      for (const handler of handlers) handler(event)
    }
  }
  return joined
}

export const platform: Platform = {
  rename: /* @__PURE__ */ withHtmlNames((type) => `on${type.charAt(0).toUpperCase()}${type.slice(1)}`),
  merge(ours, theirs) {
    const {ref} = ours
    if (typeof ref === 'function') {
      // An element has only one `ref`, and that is left to its author.
      delete ours.ref
      ours.onVnodeMounted = ours.onVnodeUpdated = (node: VNode): unknown => ref(elementOf(node))
    }
    const merged = mergeProps(ours, theirs && withSingleHandlers(theirs))
    return ours.style && theirs?.style ? {...merged, style: [ours.style, theirs.style]} : merged
  },
}
