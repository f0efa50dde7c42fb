import type {Stop} from '@detent/dom'

// Members are laid over one element's own, never over a prototype's, and are taken off again.

function descriptorOf(object: object | null, name: PropertyKey): PropertyDescriptor | undefined {
  if (!object) return undefined
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name)
}

function define(target: object, name: PropertyKey, descriptor: PropertyDescriptor): Stop {
  // React has an accessor of its own on each input.
  const own = Object.getOwnPropertyDescriptor(target, name)
  Object.defineProperty(target, name, {configurable: true, ...descriptor})
  return () => void (own ? Object.defineProperty(target, name, own) : Reflect.deleteProperty(target, name))
}

export const withMember = (target: object, name: PropertyKey, value: unknown): Stop =>
  define(target, name, {value, writable: true})

export const withGetter = (target: object, name: PropertyKey, get: () => unknown): Stop => define(target, name, {get})

/** Hears of assignments to a property, which cause neither an event nor a mutation. */
export function afterSetting(target: object, name: string, listener: () => void): Stop {
  const {get, set} = descriptorOf(target, name) ?? {}
  if (!set) return () => {}
  return define(target, name, {
    get,
    set(value: unknown) {
      set.call(target, value)
      listener()
    },
  })
}
