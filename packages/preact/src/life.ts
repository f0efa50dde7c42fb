// Hooks alone cannot tell hiding from unmounting: behind a Suspense fallback Preact cleans up every effect, and Preact 10
// forgets every state too. So this file reads some inner names, which Preact keeps fixed for its devtools and signals.
import {type Component, type Options, options} from 'preact'
import {useState} from 'preact/hooks'

type OnHook = (component: Component, index: number, type: number) => void
/** A virtual node's component and parent. */
type Node = {__c?: Component | null; __?: Node | null}

/** For each component, by the place of the hook among its others. */
const kept = /* @__PURE__ */ new WeakMap<Component, Map<number, unknown>>()
/** For each component, by the listener that was asked for. */
const endings = /* @__PURE__ */ new WeakMap<Component, Map<() => void, () => void>>()

/** The component that is rendering, and the place of this hook in it. */
function useOwner(): [Component, number] | [] {
  const hooks: Options & {__h?: OnHook} = options
  const earlier = hooks.__h
  let owner: [Component, number] | [] = []
  const onHook: OnHook = (component, index, type) => {
    owner = [component, index]
    earlier?.(component, index, type)
  }
  hooks.__h = onHook
  useState()
  hooks.__h = earlier
  return owner
}

/** A value that lasts as long as its component, and that component, unless Preact does not tell of it. */
export function useLasting<Value>(make: () => Value): [Value, Component | undefined] {
  const [component, index = 0] = useOwner()
  const [value] = useState(() => {
    if (!component) return make()
    const values = kept.get(component) ?? new Map<number, unknown>()
    if (!values.has(index)) kept.set(component, values.set(index, make()))
    // What is kept at this place was made by this hook.
    return values.get(index) as Value
  })
  return [value, component]
}

function endingsOf(component: Component): Map<() => void, () => void> {
  const known = endings.get(component)
  if (known) return known
  const listeners = new Map<() => void, () => void>()
  const {componentWillUnmount} = component
  component.componentWillUnmount = () => {
    for (const end of listeners.values()) end()
    componentWillUnmount?.call(component)
  }
  endings.set(component, listeners)
  return listeners
}

/** Calls the listener once, when the component unmounts. Of a hidden tree, Preact 10 tells only the boundary above. */
export function whenGone(component: Component & {__v?: Node}, listener: () => void): void {
  const watched = [endingsOf(component)]
  for (let node = component.__v?.__; node; node = node.__)
    if (node.__c?.componentWillUnmount) watched.push(endingsOf(node.__c))
  function end(): void {
    for (const listeners of watched) listeners.delete(listener)
    listener()
  }
  for (const listeners of watched) listeners.set(listener, end)
}
