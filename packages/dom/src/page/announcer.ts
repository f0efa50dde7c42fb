import {closest, visuallyHidden} from './elements'

export interface Announcer {
  /** Speaks soon. Until then a later text on the same topic replaces this one, and an empty one withdraws it. */
  say(topic: string, text: string, near: Element): void
  /** Takes back these words, if they have not been spoken yet. */
  unsay(text: string): void
  stop(): void
}

/** Long enough for a screen reader to notice a new region, and for fast typing to end in a single count. */
const delayMilliseconds = 200
const lingerMilliseconds = 5000

export function createAnnouncer(): Announcer {
  const unspoken = new Map<string, string>()
  let region: HTMLElement | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  /** Whoever reads the page to its end would come upon an empty region, as "status bar" or as "blank". */
  function clear(): void {
    region?.replaceChildren()
    region?.removeAttribute('role')
    region?.setAttribute('hidden', '')
  }

  function speak(): void {
    const text = [...unspoken.values()].filter(Boolean).join('. ')
    unspoken.clear()
    // Chromium tells of a text only if it differs from the last.
    region?.replaceChildren(region.textContent === text ? `${text}\u00a0` : text)
    if (text) timer = setTimeout(clear, lingerMilliseconds)
    else clear()
  }

  return {
    say(topic, text, near) {
      if (!text && !unspoken.has(topic)) return
      unspoken.set(topic, text)
      if (!region) {
        region = near.ownerDocument.createElement('div')
        region.setAttribute('aria-live', 'polite')
        // Contained, a new text lays out nothing but itself. Containing its style too would make Chromium walk the whole page.
        Object.assign(region.style, visuallyHidden, {contain: 'size layout paint'})
      }
      if (!region.hasAttribute('role')) region.setAttribute('role', 'status')
      region.hidden = false
      // A modal dialog silences everything outside it.
      const host = closest(near, (each) => each.matches('dialog,[role$=dialog]')) ?? near.ownerDocument.body
      if (region.parentNode !== host) host.append(region)
      clearTimeout(timer)
      timer = setTimeout(speak, delayMilliseconds)
    },
    unsay(text) {
      for (const [topic, waiting] of unspoken) if (waiting === text) unspoken.delete(topic)
    },
    stop() {
      clearTimeout(timer)
      unspoken.clear()
      region?.remove()
      region = undefined
    },
  }
}
