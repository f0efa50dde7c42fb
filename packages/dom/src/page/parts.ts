import {activeElementOf, closest, rootOf} from './elements'

/** The elements of one widget, as its refs deliver them. */
export interface Parts {
  /** The same function for each name, so that a render does not detach it. */
  ref(name: string): (element: Element | null) => void
  /** The part's element while it is in the page. */
  get(name: string): HTMLElement | undefined
  all(): HTMLElement[]
  /** Looks in the document or shadow root of each part, so that a portal is no obstacle. */
  byId(id: string): HTMLElement | undefined
  /** Notes the id that the caller has given an element in place of a generated one, or that there is none. */
  rename(id: string, actual: unknown): void
  /** The id that stands in the page for a generated one. */
  actualId(id: string): string
  /** Whether the target lies in any part but the label. */
  contain(target: EventTarget | null | undefined): boolean
  /** The element that has focus, if it lies in such a part. */
  focused(): Element | undefined
  haveFocus(): boolean
  /** The part that stands for the widget when it is closed. */
  control(): HTMLElement | undefined
  /** The part that takes the keys when it is open. */
  field(): HTMLElement | undefined
}

export function createParts(controlName: string, onArrival: () => void): Parts {
  const elements = new Map<string, HTMLElement>()
  const refs = new Map<string, (element: Element | null) => void>()
  /** It is usually empty, and then not asked: to look up a new string takes longer than to make it. */
  const renamed = new Map<string, string>()
  const owned = new WeakSet<Element>()

  const parts: Parts = {
    ref(name) {
      const ref =
        refs.get(name) ??
        ((element: Element | null): void => {
          // Null is ignored, as Preact may clear an old element's ref after it has set the new one's.
          if (!element || elements.get(name) === element) return
          // Every part is an HTML element.
          elements.set(name, element as HTMLElement)
          if (name !== 'label') owned.add(element)
          onArrival()
        })
      refs.set(name, ref)
      return ref
    },
    get(name) {
      const element = elements.get(name)
      return element?.isConnected ? element : undefined
    },
    all: () => [...elements.values()].filter((element) => element.isConnected),
    byId(id) {
      for (const element of parts.all()) {
        const found = rootOf(element).getElementById(parts.actualId(id))
        if (found) return found
      }
    },
    rename(id, actual) {
      if (actual && actual !== id) renamed.set(id, String(actual))
      else if (renamed.size) renamed.delete(id)
    },
    actualId: (id) => (renamed.size && renamed.get(id)) || id,
    // `closest` passes over a target that is not an element.
    contain: (target) => !!closest(target as Element, (each) => owned.has(each)),
    focused() {
      let lastRoot: Node | undefined
      for (const element of parts.all()) {
        const root = rootOf(element)
        const active = root !== lastRoot && activeElementOf(root)
        if (active && parts.contain(active)) return active
        lastRoot = root
      }
    },
    haveFocus: () => !!parts.focused(),
    control: () => parts.get(controlName) ?? parts.get('tagGroup'),
    field: () => parts.get('input') ?? parts.control(),
  }
  return parts
}
