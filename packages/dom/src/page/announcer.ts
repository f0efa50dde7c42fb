import {closest, visuallyHidden} from './elements'

export interface Announcer {
  /** Speaks soon. Until then a later text on the same topic replaces this one, and an empty one withdraws it. */
  say(topic: string, text: string, near: Element): void
  stop(): void
}

/** Long enough for a screen reader to notice a new region, and for fast typing to end in a single count. */
const delayMilliseconds = 200
const lingerMilliseconds = 5000

export function createAnnouncer(): Announcer {
  const unspoken = new Map<string, string>()
  let region: HTMLElement | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function speak(): void {
    // A new text node is spoken even where it repeats the last.
    region?.replaceChildren([...unspoken.values()].filter(Boolean).join('. '))
    unspoken.clear()
    timer = setTimeout(() => region?.replaceChildren(), lingerMilliseconds)
  }

  return {
    say(topic, text, near) {
      if (!text && !unspoken.has(topic)) return
      unspoken.set(topic, text)
      if (!region) {
        region = near.ownerDocument.createElement('div')
        region.setAttribute('role', 'status')
        region.setAttribute('aria-live', 'polite')
        Object.assign(region.style, visuallyHidden)
      }
      // A modal dialog silences everything outside it.
      const host = closest(near, (each) => each.matches('dialog,[role$=dialog]')) ?? near.ownerDocument.body
      if (region.parentNode !== host) host.append(region)
      clearTimeout(timer)
      timer = setTimeout(speak, delayMilliseconds)
    },
    stop() {
      clearTimeout(timer)
      unspoken.clear()
      region?.remove()
      region = undefined
    },
  }
}
