import {rootOf} from '@detent/dom'

export interface SelectWatcher {
  /** Watches the select where it is now, with the options that it has now. */
  renew(): void
  /** Reports now, with any changes that were still waiting. */
  report(): void
  stop(): void
}

function inheritedAccessor(object: object, name: string): PropertyDescriptor | undefined {
  const prototype = Object.getPrototypeOf(object)
  return prototype && (Object.getOwnPropertyDescriptor(prototype, name) ?? inheritedAccessor(prototype, name))
}

/** A script that assigns to one of these properties causes neither an event nor a mutation. */
function watchProperty(element: Element, name: string, onSet: () => void): void {
  const {get, set} = inheritedAccessor(element, name) ?? {}
  Object.defineProperty(element, name, {
    configurable: true,
    get,
    set(value: unknown) {
      set?.call(element, value)
      onSet()
    },
  })
}

function* fieldsetsAround(element: Element): Generator<Element> {
  for (let each = element.parentElement; each; each = each.parentElement) if (each.matches('fieldset')) yield each
}

const selectProperties = ['value', 'selectedIndex']

/** Reports whatever may have changed a native select, its labels or its place. Changes inside `ours` are passed over. */
export function watchSelect(
  select: HTMLSelectElement,
  ours: Element,
  onChange: (records: MutationRecord[]) => void,
): SelectWatcher {
  const options = new Set<HTMLOptionElement>()
  let page: Node | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let isDue = false

  const observer = new MutationObserver((records) => {
    if (records.some(({target}) => !ours.contains(target))) onChange(records)
  })
  const now = (): void => onChange(observer.takeRecords())

  function soon(): void {
    if (!isDue) queueMicrotask(() => isDue && now())
    isDue = true
  }

  function onReset({target}: Event): void {
    if (target !== select.form) return
    // The event comes before the reset, and after a click on a reset button so do microtasks.
    soon()
    clearTimeout(timer)
    timer = setTimeout(now)
  }

  function unwatch(): void {
    isDue = false
    observer.disconnect()
    page?.removeEventListener('reset', onReset, true)
  }

  for (const name of selectProperties) watchProperty(select, name, soon)
  select.addEventListener('change', now)
  // Going back to a page restores its fields without an event.
  select.ownerDocument.defaultView?.addEventListener('pageshow', now)

  return {
    renew() {
      unwatch()
      page = rootOf(select)
      page.addEventListener('reset', onReset, true)
      if (select.parentNode) observer.observe(select.parentNode, {childList: true})
      for (const fieldset of fieldsetsAround(select)) {
        observer.observe(fieldset, {attributeFilter: ['disabled'], childList: fieldset === select.parentNode})
      }
      for (const element of [select, ...(select.labels ?? [])]) {
        observer.observe(element, {subtree: true, childList: true, characterData: true, attributes: true})
      }
      for (const option of options) {
        if (!select.contains(option) && options.delete(option)) Reflect.deleteProperty(option, 'selected')
      }
      for (const option of select.options) {
        if (!options.has(option)) watchProperty(option, 'selected', soon)
        options.add(option)
      }
    },
    report: now,
    stop() {
      unwatch()
      clearTimeout(timer)
      select.removeEventListener('change', now)
      select.ownerDocument.defaultView?.removeEventListener('pageshow', now)
      for (const name of selectProperties) Reflect.deleteProperty(select, name)
      for (const option of options) Reflect.deleteProperty(option, 'selected')
    },
  }
}
