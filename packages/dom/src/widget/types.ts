import type {ChartSnapshot, ChartTypes, Effect, Step, Store} from '@detent/core'
import type {FocusKeeper} from '../page/focus-keeper'
import type {Parts} from '../page/parts'
import type {Platform} from '../page/props'
import type {KindChecks, MistakeWatcher} from './mistakes'
import type {Watchers} from './watchers'

export interface WidgetTypes extends ChartTypes {
  resolved: ChartTypes['resolved'] & {
    announce: boolean
    disabled?: boolean
    onLeave?(): void
    getTagId?(index: number): string
  }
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
  /** Has an effect run after the next render, or an announcement made. */
  request(effect: Effect): void
  /** Takes back an announcement with these words, if it has not been spoken yet. */
  unsay(text: string): void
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
  /** Calls `onLeave`, once, for a blur of this element that has taken focus out of the widget. */
  tellLeft(from: EventTarget | null | undefined): void
  /** Moves focus without it counting as the person's doing. */
  focus(element: HTMLElement | undefined): void
  /** Whether the focus events that arrive now are the result of the widget's own work. */
  isMovingFocus(): boolean
}

/** What one kind of widget adds. */
export interface WidgetKind<Types extends WidgetTypes> {
  /** The part that stands for the widget when it is closed. */
  control: string
  effectsOf(step: Step<Types>): Effect[]
  /** Runs after each render, before the effects. */
  rendered?(): void
  /** Runs an effect other than focus and announcements. False means that its element has not mounted yet. */
  run?(effect: Effect): boolean
  stop?(): void
  /** Whether new options change what a memoised row shows. */
  changesRows?(before: Types['resolved'], after: Types['resolved']): boolean
  /** Whether the options that were set have led to other rows than their preview had. */
  differsFromPreview?(preview: ChartSnapshot<Types['context']>): boolean
  /** Only in development. */
  checks?: KindChecks
}
