import {optionFor} from '@detent/core'
import type {GetPropsCommonOptions} from './types/common'

// Callers test `process.env.NODE_ENV` themselves, so that a bundler drops these messages from production.

export function reportControlSwitches(keys: readonly string[], before: object, now: object): void {
  for (const key of keys) {
    const [was, is] = [before, now].map((props) =>
      optionFor(props, '', key) === undefined ? 'uncontrolled' : 'controlled',
    )
    if (was !== is) {
      console.error(
        `downshift: the "${key}" prop went from ${was} to ${is}. Pass a value always (null counts), or never.`,
      )
    }
  }
}

export function reportMissingRef(getter: string, refKey: string): void {
  console.error(
    `downshift: the "${refKey}" prop from ${getter} reached no element. Pass it on to one, or name the prop that takes a ref with refKey.`,
  )
}

/** A part that the widget cannot work without. */
export interface RequiredPart {
  getter: string
  node?: HTMLElement | null
  call?: GetPropsCommonOptions & {refKey: string}
  /** Notes a call of the getter, and returns the ref for its element. */
  claim(refKey?: string, options?: GetPropsCommonOptions): (node: HTMLElement | null) => void
}

export function requiredPart(getter: string): RequiredPart {
  // Preact may clear an old ref after it has set the new one, so the last element is kept.
  const attach = (node: HTMLElement | null): void => {
    part.node = node ?? part.node
  }
  const part: RequiredPart = {
    getter,
    claim(refKey = 'ref', options) {
      part.call = {refKey, ...options}
      return attach
    },
  }
  return part
}

export function reportUnusedPart({getter, node, call}: RequiredPart): void {
  if (!call) console.error(`downshift: ${getter} was never called. Spread its result onto an element.`)
  else if (!node && !call.suppressRefError) reportMissingRef(getter, call.refKey)
}
