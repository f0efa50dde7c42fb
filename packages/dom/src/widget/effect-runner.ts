import {activeTagOf, type Effect, isByProgram, type Store, tagIdOf} from '@detent/core'
import {type Announcer, createAnnouncer} from '../page/announcer'
import {rootOf} from '../page/elements'
import type {FocusKeeper} from '../page/focus-keeper'
import type {Parts} from '../page/parts'
import type {WidgetKind, WidgetTypes} from './types'

/** Carries out what a widget's steps ask of the page: speech at once, and the rest after the next render. */
export interface EffectRunner {
  /** Takes on the effects of one event. */
  take(event: {type: string}, effects: Effect[], isMounted: boolean): void
  request(effect: Effect): void
  unsay: Announcer['unsay']
  /** Runs the effects that wait. One whose element has not mounted yet waits on. */
  run(): void
  stop(): void
}

export function createEffectRunner<Types extends WidgetTypes>(
  store: Store<Types>,
  kind: WidgetKind<Types>,
  parts: Parts,
  focusKeeper: FocusKeeper,
  focus: (element: HTMLElement | undefined) => void,
): EffectRunner {
  const announcer = createAnnouncer()
  const waiting = new Map<Effect['type'], Effect>()

  function focusTarget(target: 'field' | 'control' | 'tag'): HTMLElement | undefined {
    if (target !== 'tag') return parts[target]()
    return parts.byId(tagIdOf(store.getOptions(), activeTagOf(store.getSnapshot().context))) ?? parts.control()
  }

  function nearestToLostFocus(): HTMLElement | undefined {
    const snapshot = store.getSnapshot()
    if (snapshot.context.activeIndex >= 0) return focusTarget('tag')
    return snapshot.matches({popup: 'open'}) ? parts.field() : parts.control()
  }

  function runOne(effect: Effect): boolean {
    if (effect.type !== 'focus') return kind.run?.(effect) ?? true
    const target = focusTarget(effect.target)
    focus(target)
    // A search field may arrive late with its popup.
    return effect.target !== 'field' || target === parts.get('input') || !!parts.get('menu')
  }

  /** To carry this out after the render would take focus back from wherever a callback has sent it meanwhile. */
  function keepsFocusOnControl(effect: Effect): boolean {
    const control = effect.type === 'focus' && effect.target === 'control' && parts.control()
    return !!control && rootOf(control).activeElement === control
  }

  function request(effect: Effect): void {
    const near = parts.control()
    if (effect.type !== 'announce') waiting.set(effect.type, effect)
    else if (near && store.getOptions().announce) announcer.say(effect.topic, effect.text, near)
  }

  return {
    take(event, effects, isMounted) {
      if (event.type === 'blur') waiting.delete('focus')
      for (const effect of effects) {
        if (effect.type === 'announce') {
          // What a program changes is spoken only while the person is in the widget.
          if (isMounted && (!isByProgram(event) || !effect.text || parts.haveFocus())) request(effect)
        } else if (keepsFocusOnControl(effect)) waiting.delete('focus')
        else if (effect.type !== 'focus' || !effect.onlyFromInside || parts.haveFocus()) request(effect)
      }
    },
    request,
    unsay: announcer.unsay,
    run() {
      if (focusKeeper.isLost() && !waiting.has('focus')) focus(nearestToLostFocus())
      for (const [type, effect] of [...waiting]) {
        waiting.delete(type)
        if (!runOne(effect) && !waiting.has(type)) request(effect)
      }
    },
    stop() {
      waiting.delete('focus')
      announcer.stop()
    },
  }
}
