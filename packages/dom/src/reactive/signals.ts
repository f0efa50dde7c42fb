import type {Platform} from '../page/props'

/** Something that can be depended on, and that has no value. */
interface Alarm {
  /** Makes whatever is being computed depend on it. */
  track(): void
  fire(): void
}

/** What a component's life means to a widget. */
export interface Life {
  /** The elements are in the page, for the first time or again. */
  mount(): void
  /** The elements have been taken out of the page, to be used again later. */
  putAway?(): void
  unmount?(): void
}

/** All that a framework supplies if it tracks what is read, and runs a component's code only once. */
export interface Signals {
  platform: Platform
  /** An id for the component that is being set up. */
  id(): string
  alarm(): Alarm
  /** A value that is computed when it is read, and again only after what it has read has changed. */
  memo<Value>(compute: () => Value): () => Value
  /** Runs code without depending on what it reads. */
  untrack<Value>(work: () => Value): Value
  /** Runs it before the component's first render, and never on a server. It may call `beforeDraw` and `afterDraw`. */
  beforeMount(work: () => void): void
  /** Runs `work`, untracked, at once and then before each update of the page in which `source` has changed. */
  beforeDraw(source: () => unknown, work: () => void): void
  /** Runs `work`, untracked, after each update of the page in which `source` has changed, and before paint. */
  afterDraw(source: () => unknown, work: () => void): void
  follow(life: Life): void
  /** What lies behind a reactive proxy, if the framework tells. Any other value is given back. */
  unwrap?<Value>(value: Value): Value
  /** Marks an object that the framework must never put a deep proxy around. */
  keepRaw?(value: object): void
  /** Lets the framework's own tools see a hook's result as a reactive object. */
  adopt?<Value extends object>(value: Value): Value
  /** What an option stands for, if the framework has boxes for values. */
  unbox?(option: unknown): unknown
  /** Depends on all of an array without reading an element, if the framework can. */
  trackList?(list: readonly unknown[]): void
}

/** A value, or a function that gives its latest version. */
export type MaybeGetter<Value> = Value | (() => Value)

// No value that is passed in this way is itself a function.
export const latestOf = <Value>(source: MaybeGetter<Value>): Value =>
  typeof source === 'function' ? (source as () => Value)() : source
