import type {HostElement} from '../host'
import type {Instance} from './instance'

const first = <Value>(value: Value | Value[]): Value | undefined => (Array.isArray(value) ? value[0] : value)

function reportRootMistakes({host}: Instance, element: HostElement, refKey: string): void {
  const isDom = typeof element.type === 'string'
  const {$$typeof: kind}: {$$typeof?: symbol} = Object(element.type)
  const forwardsRef = kind === Symbol.for('react.forward_ref')
  if (refKey === 'ref' && !isDom && !forwardsRef) {
    console.error('downshift: the root is a component. Give getRootProps the refKey under which it takes a ref.')
  }
  if (refKey !== 'ref' && isDom) {
    console.error(`downshift: the root is a DOM element, so getRootProps needs no refKey. Remove "${refKey}".`)
  }
  if (!forwardsRef && !(refKey === 'ref' ? host.refOf(element) : element.props?.[refKey])) {
    console.error(
      `downshift: the "${refKey}" prop from getRootProps is missing from the root element. Spread it there.`,
    )
  }
}

/** Calls the render prop, and sees to it that what it returns has the root's props. */
export function renderRoot(instance: Instance): unknown {
  const {children, suppressRefError} = instance.props()
  instance.items = []
  instance.calls = {}
  // Anything but an element fails the checks below, as a component without `getRootProps` does.
  const element = first(first(children)?.(instance.helpers() as never)) as HostElement | undefined
  if (!element) return null
  const call = instance.calls.root
  if (call || suppressRefError) {
    if (process.env.NODE_ENV !== 'production' && call && !call.suppressRefError && !suppressRefError) {
      reportRootMistakes(instance, element, call.refKey)
    }
    return element
  }
  if (typeof element.type === 'string') {
    const {host, getters} = instance
    return host.cloneElement(element, getters.getRootProps({...element.props, ref: host.refOf(element)}))
  }
  if (process.env.NODE_ENV !== 'production') {
    throw new Error('downshift: the root is not a DOM element. Spread the result of getRootProps onto it.')
  }
  return element
}
