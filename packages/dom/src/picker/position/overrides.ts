/** Inline styles that are laid over the author's own, which come back as the author last wrote them. */
export interface Overrides {
  /** Properties by their CSS names. One with no value is the author's again. */
  set(values: Record<string, string | undefined>): void
  /** Makes the element appear anew, so that its transitions from `@starting-style` begin again. */
  reappear(): void
  stop(): void
}

interface Override {
  written: string
  own: [value: string, priority: string]
}

/** `onAuthorChange` hears of changes that others make to the element's `style` or `class`. */
export function overrideStyle(element: HTMLElement, onAuthorChange: () => void): Overrides {
  const {style} = element
  const overrides = new Map<string, Override>()
  const observer = new MutationObserver(onAuthorChange)
  observer.observe(element, {attributeFilter: ['style', 'class']})

  function write(name: string, value: string | undefined): void {
    const known = overrides.get(name)
    const current = style.getPropertyValue(name)
    const own: Override['own'] = known?.written === current ? known.own : [current, style.getPropertyPriority(name)]
    if (value) style.setProperty(name, value)
    else style.setProperty(name, ...own)
    overrides.set(name, {written: style.getPropertyValue(name), own})
  }

  function set(values: Record<string, string | undefined>): void {
    if (observer.takeRecords().length) queueMicrotask(onAuthorChange)
    for (const name in values) write(name, values[name])
    observer.takeRecords()
    // Under `transition: all`, what is measured next would still be the value before.
    for (const animation of element.getAnimations?.() ?? []) {
      // Other kinds of animation name no property.
      if ((animation as CSSTransition).transitionProperty in values) animation.cancel()
    }
  }

  return {
    set,
    reappear() {
      // One property at a time, an inline `transition` that has a `var()` in it could not be put back.
      const {cssText} = style
      style.cssText += 'display:none!important;transition:none!important'
      element.getClientRects()
      style.cssText = cssText
      observer.takeRecords()
    },
    stop() {
      observer.disconnect()
      for (const name of overrides.keys()) write(name, undefined)
    },
  }
}
