import {activeTagOf, type ChartTypes, type Effect, type Step, type Store, tagIdOf} from '@detent/core'
import {createAnnouncer} from '../page/announcer'
import {activeElementOf, closest, rootOf} from '../page/elements'
import {createFocusKeeper, type FocusKeeper} from '../page/focus-keeper'
import {createParts, type Parts} from '../page/parts'
import type {Platform} from '../page/props'
import {createMistakeWatcher, type MistakeWatcher} from './mistakes'
import {createWatchers, type Watchers} from './watchers'

declare const process: {env: {NODE_ENV?: string}}

export interface WidgetTypes extends ChartTypes {
  resolved: ChartTypes['resolved'] & {announce: boolean; disabled?: boolean; getTagId?(index: number): string}
  context: ChartTypes['context'] & {activeIndex: number; selection: {size: number}}
}

/** A store in a page: it knows its elements, says when to render, and runs effects once that has been done. */
export interface Widget<Types extends WidgetTypes> extends Store<Types>, Pick<Watchers, 'watch'> {
  readonly platform: Platform
  readonly parts: Parts
  readonly focusKeeper: FocusKeeper
  /** Only in development. */
  readonly mistakes?: MistakeWatcher
  /** Hears of everything that may change what a part shows. */
  subscribe(listener: () => void): () => void
  /** A token that is replaced when the owner has to render. New options do not replace it, since they come from a render. */
  getVersion(): object
  /** Asks for a render, for a reason outside the chart. */
  refresh(): void
  /** Has an effect run after the next render. */
  request(effect: Effect): void
  /** Tells the widget that the page shows this version. */
  rendered(version: object): void
  /** Returns what unmounts it, after which it can be mounted again with its state intact. */
  mount(): () => void
  /** Says that a mounted widget is out of sight, as behind a Suspense fallback. It works on, and `mount` shows it again. */
  hide(): void
  /** Unmounts a widget that is hidden. */
  unmountIfHidden(): void
  /** Whether a render has previewed options that have not been committed. */
  isRendering(): boolean
  /** Moves focus without it counting as the person's doing. */
  focus(element: HTMLElement | undefined): void
  /** Whether the focus events that arrive now are the result of the widget's own work. */
  isMovingFocus(): boolean
}

/** What one kind of widget adds. */
export interface WidgetKind<Types extends WidgetTypes> {
  control: string
  effectsOf(step: Step<Types>): Effect[]
  /** Runs after each render, before the effects. */
  rendered?(): void
  /** Runs an effect other than focus and announcements. False means that its element has not mounted yet. */
  run?(effect: Effect): boolean
  stop?(): void
}

export function createWidget<Types extends WidgetTypes>(
  store: Store<Types>,
  platform: Platform,
  kind: WidgetKind<Types>,
): Widget<Types> {
  const listeners = new Set<() => void>()
  const watchers = createWatchers()
  const announcer = createAnnouncer()
  const pending = new Map<Effect['type'], Effect>()
  let version = {}
  let shownVersion = {}
  let mounted = false
  /** Preact takes a hidden widget out of the page, and mounts it there too if it renders. Then it is `isAwaited`. */
  let hidden: {wasInPage: boolean; isAwaited?: boolean} | undefined
  let rendering = false
  let disconnect: (() => void) | undefined
  let movingFocus = false
  let lateArrival = false

  // A part in a portal or behind Suspense mounts without a render of the owner.
  const parts = createParts(kind.control, () => {
    if (!mounted || lateArrival) return
    lateArrival = true
    queueMicrotask(() => lateArrival && widget.rendered(shownVersion))
  })

  const focusKeeper = createFocusKeeper(parts, (element) => widget.focus(element))

  function notify(): void {
    for (const listener of [...listeners]) listener()
    watchers.check()
  }

  function focusTarget(target: 'field' | 'control' | 'tag'): HTMLElement | undefined {
    if (target !== 'tag') return parts[target]()
    return parts.byId(tagIdOf(store.getOptions(), activeTagOf(store.getSnapshot().context))) ?? parts.control()
  }

  function nearestToLostFocus(): HTMLElement | undefined {
    const snapshot = store.getSnapshot()
    if (snapshot.context.activeIndex >= 0) return focusTarget('tag')
    return snapshot.matches({popup: 'open'}) ? parts.field() : parts.control()
  }

  function run(effect: Effect): boolean {
    if (effect.type !== 'focus') return kind.run?.(effect) ?? true
    const target = focusTarget(effect.target)
    widget.focus(target)
    // A search field may arrive late with its popup.
    return effect.target !== 'field' || target === parts.get('input') || !!parts.get('menu')
  }

  function show(): void {
    hidden = undefined
    focusKeeper.setHidden(false)
  }

  function unmount(): void {
    if (!mounted) return
    mounted = false
    hidden = undefined
    pending.delete('focus')
    announcer.stop()
    focusKeeper.stop()
    kind.stop?.()
    if (process.env.NODE_ENV !== 'production') widget.mistakes?.stop()
    disconnect?.()
  }

  store.onStep((step) => {
    const isSync = step.event.type === 'options.change'
    // A retry is for the remote chart, so it leaves this one as it was.
    if (step.before === step.after && !isSync && step.event.type !== 'call.retry') return
    const isByProgram = /^(call|options|source|form)\./.test(step.event.type)
    const isBlur = step.event.type === 'blur'
    if (isBlur) pending.delete('focus')
    for (const effect of kind.effectsOf(step)) {
      const near = parts.control()
      if (effect.type === 'announce') {
        const isHeard = store.getOptions().announce && (!isByProgram || !effect.text || parts.haveFocus())
        if (near && mounted && isHeard) announcer.say(effect.topic, effect.text, near)
      } else if (effect.type !== 'focus' || !effect.onlyFromInside || parts.haveFocus())
        pending.set(effect.type, effect)
    }
    if (!isSync) version = {}
    if (isBlur) focusKeeper.forget()
    else if (!isSync && !focusKeeper.isLost()) focusKeeper.note()
    notify()
  })

  const widget: Widget<Types> = {
    ...store,
    platform,
    parts,
    focusKeeper,
    mistakes: process.env.NODE_ENV !== 'production' ? createMistakeWatcher(store, parts, platform) : undefined,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    watch: watchers.watch,
    getVersion: () => version,
    refresh() {
      version = {}
      notify()
    },
    request: (effect) => pending.set(effect.type, effect),
    preview(options) {
      rendering = true
      return store.preview(options)
    },
    isRendering: () => rendering,
    setOptions(options) {
      rendering = false
      const before = store.getSnapshot()
      store.setOptions(options)
      // A memoised row shows options too, such as `isItemDisabled`. While hidden, no `rendered` follows to tell the features.
      if (hidden || !showSame(before.context.options(), store.getOptions())) notify()
    },
    rendered(shown) {
      shownVersion = shown
      lateArrival = false
      if (hidden?.isAwaited && parts.all().length) show()
      if (!mounted || hidden || shown !== version) return
      watchers.hurry()
      kind.rendered?.()
      if (focusKeeper.isLost() && !pending.has('focus')) widget.focus(nearestToLostFocus())
      for (const [type, effect] of [...pending]) {
        pending.delete(type)
        if (!run(effect) && !pending.has(type)) pending.set(type, effect)
      }
      focusKeeper.note()
      if (process.env.NODE_ENV !== 'production') widget.mistakes?.check()
    },
    mount() {
      const wasMounted = mounted
      mounted = true
      const locale = closest(parts.control(), (each) => each.hasAttribute('lang'))?.getAttribute('lang')
      if (locale) store.impose({locale})
      if (!wasMounted) disconnect = store.connect()
      if (hidden?.wasInPage) hidden.isAwaited = true
      else show()
      widget.rendered(shownVersion)
      return unmount
    },
    hide() {
      if (!hidden) focusKeeper.setHidden(true)
      hidden = {wasInPage: hidden?.wasInPage || !!parts.all().length}
    },
    unmountIfHidden() {
      if (hidden) unmount()
    },
    focus(element) {
      if (!element || activeElementOf(rootOf(element)) === element) return
      movingFocus = true
      try {
        // Whatever lies in the popup may not be in its place yet.
        element.focus({preventScroll: !!parts.get('popup')?.contains(element)})
      } finally {
        movingFocus = false
      }
    },
    isMovingFocus: () => movingFocus,
  }
  return widget
}

const shownByRows = ['id', 'getItemId', 'isItemDisabled', 'ariaSelected', 'groups', 'virtual', 'form']

/** A feature that is written inline is a new object each time, so its settings are what is compared. */
const settingOf = (option: unknown): unknown => (typeof option === 'object' ? JSON.stringify(option) : option)

const showSame = (a: object, b: object): boolean =>
  shownByRows.every((name) => settingOf(Reflect.get(a, name)) === settingOf(Reflect.get(b, name)))
