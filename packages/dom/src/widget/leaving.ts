import type {Parts} from '../page/parts'

/** Returns what reports that focus has left a widget from an element. Several parts may hear of one blur. */
export function createLeaveTeller(parts: Parts, onLeave: () => void): (from: EventTarget | null | undefined) => void {
  let told: EventTarget | null | undefined
  function forget(): void {
    told = undefined
  }
  return (from) => {
    if ((from && from === told) || parts.haveFocus()) return
    told = from
    from?.addEventListener('focus', forget, {once: true})
    onLeave()
  }
}
