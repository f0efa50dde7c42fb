import type {Platform} from '../host'
import type {PartEvent} from '../part-props'
import type {Environment} from '../types/common'

export const defaultEnvironment = (platform: Platform): Environment | undefined =>
  platform === 'native' || typeof window === 'undefined' ? undefined : window

/** A part's element. Tests and native hosts hand in objects that have few of these members, or none. */
type PartNode = Partial<HTMLElement>

interface Widget {
  environment(): Environment | null | undefined
  /** The elements that count as inside. */
  parts(): (PartNode | null | undefined)[]
  onOutsideRelease(by: 'mouse' | 'touch'): void
}

/** What one widget knows of the page around it. */
export interface Surroundings {
  isMouseDown: boolean
  /** A tap is followed by mouse events that nobody made. */
  isAfterTouch: boolean
  activeElement(): Element | null | undefined
  isBodyActive(): boolean
  elementById(id: string): HTMLElement | null
  /** Listens wherever the parts are by now. */
  listen(): void
  stop(): void
}

export function createSurroundings(widget: Widget): Surroundings {
  const listening = new Set<Environment>()
  let touchMoved = false

  const parts = (): PartNode[] => widget.parts().filter((part) => !!part)

  /** The parts themselves say which iframe or shadow root they are in, unless the user has named an environment. */
  const ownParts = (): PartNode[] => (widget.environment() === globalThis.window ? parts() : [])

  function scopes(): (Node & Partial<Pick<Document, 'activeElement' | 'body' | 'getElementById'>>)[] {
    const roots = ownParts().map((part) => part.getRootNode?.())
    return [...roots, widget.environment()?.document].filter((root) => !!root)
  }

  function isInside(target: unknown): boolean {
    const isNode = typeof target === 'object' && !!target && 'nodeType' in target && typeof target.nodeType === 'number'
    // `contains` throws for anything but a node, and `instanceof` fails across iframes.
    return parts().some((part) => part === target || (isNode && part.contains?.(target as Node)))
  }

  const isAimedInside = (event: PartEvent): boolean => isInside(event.target) || !!event.composedPath?.().some(isInside)

  const listeners: Record<string, (event: PartEvent) => void> = {
    mousedown() {
      page.isMouseDown = true
      page.isAfterTouch = false
    },
    mouseup(event) {
      page.isMouseDown = false
      if (!isAimedInside(event) && !isInside(page.activeElement())) widget.onOutsideRelease('mouse')
    },
    touchstart() {
      touchMoved = false
      page.isAfterTouch = false
    },
    touchmove() {
      touchMoved = true
    },
    touchend(event) {
      page.isAfterTouch = true
      if (!touchMoved && !isAimedInside(event)) widget.onOutsideRelease('touch')
    },
  }

  function listenTo(wanted: Environment[]): void {
    // A native event has all that these listeners read.
    const entries = Object.entries(listeners) as [string, EventListener][]
    for (const view of listening) {
      if (wanted.includes(view)) continue
      listening.delete(view)
      for (const [type, listener] of entries) view.removeEventListener(type, listener)
    }
    for (const view of wanted) {
      if (listening.has(view)) continue
      listening.add(view)
      for (const [type, listener] of entries) view.addEventListener(type, listener, {passive: true})
    }
  }

  const page: Surroundings = {
    isMouseDown: false,
    isAfterTouch: false,
    activeElement: () => scopes().find((scope) => scope.activeElement)?.activeElement,
    isBodyActive: () => scopes().some((scope) => !!scope.body && scope.body === page.activeElement()),
    elementById: (id) =>
      scopes().reduce<HTMLElement | null>((found, scope) => found ?? scope.getElementById?.(id) ?? null, null),
    listen() {
      const views = [widget.environment(), ...ownParts().map((part) => part.ownerDocument?.defaultView)]
      listenTo(views.filter((view) => !!view))
    },
    stop: () => listenTo([]),
  }
  return page
}
