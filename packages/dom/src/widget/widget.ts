import {type ChartSnapshot, comesFrom, type Step, type Store} from '@detent/core'
import {languageOf} from '../page/elements'
import {createFocusKeeper} from '../page/focus-keeper'
import {createFocusMover} from '../page/focus-mover'
import {createParts} from '../page/parts'
import type {Platform} from '../page/props'
import {createEffectRunner, type EffectRunner} from './effect-runner'
import {createLeaveTeller} from './leaving'
import {createMistakeWatcher} from './mistakes'
import type {Widget, WidgetKind, WidgetTypes} from './types'
import {createVisibility} from './visibility'
import {createWatchers} from './watchers'

declare const process: {env: {NODE_ENV?: string}}

/**
 * Puts a store in a page. It goes round one circle: a step makes a new version and tells the framework, the framework
 * draws that version and calls `rendered`, and then the step's effects run.
 */
export function createWidget<Types extends WidgetTypes>(
  store: Store<Types>,
  platform: Platform,
  kind: WidgetKind<Types>,
): Widget<Types> {
  const listeners = new Set<() => void>()
  const watchers = createWatchers()
  const parts = createParts(kind.control, onPartArrived)
  const mover = createFocusMover(parts)
  const focusKeeper = createFocusKeeper(parts, mover.focus)
  const visibility = createVisibility(parts, focusKeeper)
  /** A widget that nobody has touched has no effects. */
  let runner: EffectRunner | undefined
  let version = {}
  let shownVersion = {}
  let isMounted = false
  let disconnect: (() => void) | undefined
  let hasLatePart = false
  /** The last render, until options are set. */
  let draft: {options: object; snapshot: ChartSnapshot<Types['context']>} | undefined
  let wasCorrected = false

  const effects = (): EffectRunner => (runner ??= createEffectRunner(store, kind, parts, focusKeeper, mover.focus))

  function notify(): void {
    for (const listener of [...listeners]) listener()
    watchers.check()
  }

  function refresh(): void {
    version = {}
    notify()
  }

  function onStep(step: Step<Types>): void {
    const {event} = step
    const isSync = event.type === 'options.change'
    const isIgnored = step.before === step.after && !isSync
    const asked = isIgnored && !comesFrom(event, 'call') ? [] : kind.effectsOf(step)
    // A call that is meant for a feature may leave the chart as it was, and still move focus.
    if (isIgnored && !asked.some(({type}) => type === 'focus')) return
    effects().take(event, asked, isMounted)
    if (event.type === 'blur') focusKeeper.forget()
    else if (!isSync && !focusKeeper.isLost()) focusKeeper.note()
    // New options come from a render, which has shown their preview already.
    if (isSync) notify()
    else refresh()
  }

  function setOptions(options: Types['options']): void {
    const preview = draft?.options === options ? draft.snapshot : undefined
    const before = store.getOptions()
    draft = undefined
    store.setOptions(options)
    // Never twice in a row, since options that are new on every render would keep it rendering.
    wasCorrected = !wasCorrected && !!preview && !!kind.differsFromPreview?.(preview)
    if (wasCorrected) refresh()
    // While hidden, no `rendered` follows to tell the features.
    else if (visibility.isHidden() || (before !== store.getOptions() && kind.changesRows?.(before, store.getOptions())))
      notify()
  }

  function rendered(shown: object): void {
    shownVersion = shown
    hasLatePart = false
    visibility.rendered()
    if (!isMounted || visibility.isHidden() || shown !== version) return
    watchers.hurry()
    kind.rendered?.()
    if (runner || focusKeeper.isLost()) effects().run()
    focusKeeper.note()
    if (process.env.NODE_ENV !== 'production') widget.mistakes?.check()
  }

  /** A part in a portal or behind Suspense mounts without a render of the owner. */
  function onPartArrived(): void {
    if (!isMounted || hasLatePart) return
    hasLatePart = true
    queueMicrotask(() => hasLatePart && rendered(shownVersion))
  }

  function mount(): () => void {
    const wasMounted = isMounted
    isMounted = true
    const locale = languageOf(parts.control())
    const drawn = store.getSnapshot()
    if (locale) store.impose({locale})
    // A text that it starts with may match other rows in that language.
    if (kind.differsFromPreview?.(drawn)) refresh()
    if (!wasMounted) disconnect = store.connect()
    visibility.mounted()
    rendered(shownVersion)
    return unmount
  }

  function unmount(): void {
    if (!isMounted) return
    isMounted = false
    visibility.reset()
    runner?.stop()
    focusKeeper.stop()
    kind.stop?.()
    if (process.env.NODE_ENV !== 'production') widget.mistakes?.stop()
    disconnect?.()
  }

  store.onStep(onStep)

  const widget: Widget<Types> = {
    ...store,
    ...mover,
    platform,
    parts,
    focusKeeper,
    mistakes:
      process.env.NODE_ENV !== 'production'
        ? kind.checks && createMistakeWatcher(store, parts, platform, kind.checks)
        : undefined,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    watch: watchers.watch,
    getVersion: () => version,
    refresh,
    request: (effect) => effects().request(effect),
    unsay: (text) => runner?.unsay(text),
    preview(options) {
      draft = {options, snapshot: store.preview(options)}
      return draft.snapshot
    },
    tellLeft: createLeaveTeller(parts, () => store.getOptions().onLeave?.()),
    isRendering: () => !!draft,
    setOptions,
    rendered,
    mount,
    hide: visibility.hide,
    unmountIfHidden() {
      if (visibility.isHidden()) unmount()
    },
  }
  return widget
}
