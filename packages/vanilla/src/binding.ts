import {keyAsText, same} from '@detent/core'
import type {Widget, WidgetTypes} from '@detent/dom'
import {drawnMark} from './drawing'
import {
  assertParts,
  assertRoot,
  type Found,
  findParts,
  type PartName,
  type Root,
  scopesOf,
  tellsOfParts,
} from './find-parts'
import type {BinderOptions, Handle} from './handle'
import {createPatches, type Patches} from './patches'

/** The markup of one widget, as it is now. */
export interface Markup extends Found {
  readonly root: Root
  readonly patches: Patches
  /** The stem of the generated ids. */
  readonly id: string
}

/** What one kind of widget does with its markup. */
export interface Painter<Types extends WidgetTypes> {
  widget: Widget<Types>
  actions: object
  /** Anything else that the handle offers. */
  extras?: object
  /** The handle's live properties. A copy of the handle lacks them, since there they would go stale. */
  readers?: Record<string, () => unknown>
  /** Reads the markup again, after someone else changed it. */
  reread(): void
  /** Gives the widget the caller's options, over those that the markup implies. */
  configure(): void
  paint(): void
  /** Runs at the end of every event, even one that changed nothing. */
  settle(): void
  /** The keys of the committed selection. */
  selectedKeys(): readonly unknown[]
  /** Takes out what was drawn, and puts back what was moved. */
  erase(): void
}

export interface Kind<Types extends WidgetTypes> {
  /** The name of the public function, for errors. */
  name: string
  required: readonly PartName[]
  createPainter(markup: Markup, options: () => Types['options']): Painter<Types>
}

type AnyHandle = Handle<object, object>

const bound = new WeakMap<Node, {kind: unknown; handle: AnyHandle; rebind(options: object): void}>()
const isBound = (node: Node): boolean => bound.has(node)
/** A paint may ask for another, as when rows have been measured, but never for this many. */
const mostRounds = 50
let widgetCount = 0

/** A widget's markup has an id with one of these endings, unless its author has given it all its ids. */
const idEndings = ['menu', 'input', 'toggle-button', 'label', 'tag-group', 'item-0', 'tag-0']

/** Another copy of this library may have been at work in the same page. A selector would search all of that page. */
function freshId(root: Root): string {
  const id = `detent-${++widgetCount}`
  return idEndings.some((ending) => root.ownerDocument.getElementById(`${id}-${ending}`)) ? freshId(root) : id
}

/** New options alone make a new snapshot too. A listener that writes to the markup causes those, and must not hear of them. */
function hasMoved(before: {value: unknown; context: object}, after: typeof before): boolean {
  const earlier: Record<string, unknown> = {...before.context}
  const differs = ([key, value]: [string, unknown]): boolean =>
    key !== 'options' && key !== 'proposal' && value !== earlier[key]
  return (
    before !== after &&
    (Object.entries(after.context).some(differs) || JSON.stringify(before.value) !== JSON.stringify(after.value))
  )
}

/** Ties a widget to its markup. Binding a root again replaces the options, and keeps the state and the handle. */
export function bind<Types extends WidgetTypes>(kind: Kind<Types>, root: unknown, options: object = {}): AnyHandle {
  assertRoot(root, kind.name)
  const earlier = bound.get(root)
  if (earlier?.kind !== kind) {
    earlier?.handle.destroy()
    return start(kind, root, options)
  }
  earlier.rebind(options)
  return earlier.handle
}

function start<Types extends WidgetTypes>(kind: Kind<Types>, root: Root, first: object): AnyHandle {
  const listeners = new Set<(state: object) => void>()
  const patches = createPatches(batch)
  const markup: Markup = {root, patches, id: freshId(root), parts: {}, templates: {}}
  const observer = new MutationObserver((records) => batch(() => follow(records)))
  let options: Pick<BinderOptions<unknown>, 'parts'> = first
  let depth = 0
  let isStale = true
  let isDestroyed = false

  const find = (): Found => Object.assign(markup, findParts(root, options.parts ?? {}, markup, isBound))
  assertParts(find(), kind.required, kind.name)
  // A copy of bound markup, as from Turbo's cache, has what was drawn for the original.
  for (const copy of root.querySelectorAll(`[${drawnMark}]`)) if (!isNested(copy)) copy.remove()
  const painter = kind.createPainter(markup, () => options)
  const {widget} = painter
  let told = {snapshot: widget.getSnapshot(), keys: painter.selectedKeys()}
  let unmount: (() => void) | undefined

  function isNested(node: Node): boolean {
    return node !== root && !!node.parentNode && (isBound(node) || isNested(node.parentNode))
  }

  function watch(): void {
    observer.disconnect()
    for (const scope of scopesOf(root, markup.parts)) {
      observer.observe(scope, {subtree: true, childList: true, attributes: true, characterData: true})
    }
  }

  function reread(): void {
    const before = Object.values(markup.parts)
    const now = new Set(Object.values(find().parts))
    for (const part of before) if (part && !now.has(part)) patches.release(part)
    painter.reread()
    watch()
    isStale = true
    painter.configure()
  }

  function follow(records: MutationRecord[]): void {
    let matters = false
    for (const record of records) {
      const {target, attributeName} = record
      // The target of a change of attribute is an element.
      const overwrites = !!attributeName && patches.adopt(target as Element, attributeName)
      matters ||= overwrites || tellsOfParts(record, markup.parts)
    }
    if (matters && !isDestroyed) reread()
  }

  function paint(): void {
    follow(observer.takeRecords())
    for (let round = 0; isStale && !isDestroyed; round++) {
      isStale = false
      if (round === mostRounds) {
        throw new Error('Detent: each paint asks for another. Do not change the state or the markup in `renderRow`.')
      }
      const version = widget.getVersion()
      try {
        painter.paint()
        painter.settle()
      } finally {
        // These are our own.
        observer.takeRecords()
      }
      widget.rendered(version)
      unmount ??= widget.mount()
      follow(observer.takeRecords())
    }
    if (isDestroyed) return
    painter.settle()
    observer.takeRecords()
  }

  function tell(): void {
    const before = told
    told = {snapshot: widget.getSnapshot(), keys: painter.selectedKeys()}
    const state = widget.getState()
    if (!same(told.keys, before.keys, keyAsText)) {
      const {CustomEvent} = root.ownerDocument.defaultView ?? globalThis
      root.dispatchEvent(new CustomEvent('detent:change', {bubbles: true, composed: true, detail: state}))
    }
    if (hasMoved(before.snapshot, told.snapshot)) for (const listener of [...listeners]) listener(widget.getState())
  }

  /** Paints once the outermost piece of work is done, which is after the callbacks have had their say. */
  function batch(work?: () => void): void {
    if (isDestroyed) return
    depth++
    try {
      if (depth === 1) follow(observer.takeRecords())
      work?.()
    } finally {
      try {
        if (depth === 1) paint()
      } finally {
        depth--
      }
      if (!depth && !isDestroyed) tell()
    }
  }

  function replaceOptions(next: object): void {
    batch(() => {
      const before = options
      options = next
      try {
        if (options.parts === before.parts) painter.configure()
        else reread()
      } catch (error) {
        options = before
        throw error
      }
      isStale = true
    })
  }

  const unsubscribe = widget.subscribe(() => {
    // Timers and requests change the state outside any batch.
    if (!isStale && !depth) queueMicrotask(batch)
    isStale = true
  })
  const actions = Object.entries(painter.actions).map(([name, action]) => [
    name,
    (...args: unknown[]) => batch(() => action(...args)),
  ])
  const handle: AnyHandle = {
    ...Object.fromEntries(actions),
    ...painter.extras,
    store: widget,
    getState: widget.getState,
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    setOptions: (changes) => replaceOptions({...options, ...changes}),
    destroy() {
      if (isDestroyed) return
      isDestroyed = true
      for (const {target, attributeName} of depth ? [] : observer.takeRecords()) {
        // The target of a change of attribute is an element.
        if (attributeName) patches.adopt(target as Element, attributeName)
      }
      observer.disconnect()
      bound.delete(root)
      unsubscribe()
      unmount?.()
      painter.erase()
      patches.releaseAll()
    },
  }

  for (const [name, get] of Object.entries(painter.readers ?? {})) Object.defineProperty(handle, name, {get})
  bound.set(root, {kind, handle, rebind: replaceOptions})
  watch()
  try {
    batch()
  } catch (error) {
    handle.destroy()
    throw error
  }
  return handle
}
