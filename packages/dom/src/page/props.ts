/** Props under React's names, but for `onFocusOut`. A platform renames them for its framework. */
export type Props = Record<string, unknown>

type Handler = (...args: unknown[]) => void
type Ref = ((node: Element | null) => unknown) | {current: unknown}

/** What sets one framework apart. */
export interface Platform {
  /** Renames our props. */
  rename(props: Props): Props
  /** Puts the caller's props over ours, in place of `mergeProps`. It is called even if there are none. */
  merge?(ours: Props, theirs?: Props): Props
  /** False where there are no DOM elements to look after, as in React Native. */
  hasDom?: boolean
}

/** A framework's own event, or the native one. */
export type Synthetic<Native extends Event> = Native & {nativeEvent?: Native}

export const nativeOf = <Native extends Event>(event: Synthetic<Native>): Native => event.nativeEvent ?? event

const isHandler = (name: string, value: unknown): value is Handler =>
  name.startsWith('on') && typeof value === 'function'

function isSkipped(event: unknown): boolean {
  const {preventDetentDefault, nativeEvent} = Object(event)
  return !!(preventDetentDefault || nativeEvent?.preventDetentDefault)
}

const mergedRefs = /* @__PURE__ */ new WeakMap<Ref, WeakMap<Ref, Ref>>()

/** Feeds a ref of either kind. It returns the clean-up of a callback ref that has one. */
export function assignRef(ref: Ref, node: Element | null): unknown {
  if (typeof ref === 'function') return ref(node)
  ref.current = node
}

/** The same two refs give the same function, so that a render does not detach and attach them. */
function mergeRefs(ours: Ref, theirs: Ref): Ref {
  const known = mergedRefs.get(theirs) ?? new WeakMap<Ref, Ref>()
  let cleanUp: unknown
  const merged =
    known.get(ours) ??
    ((node: Element | null): void => {
      assignRef(ours, node)
      cleanUp = !node && typeof cleanUp === 'function' ? void cleanUp() : assignRef(theirs, node)
    })
  mergedRefs.set(theirs, known.set(ours, merged))
  return merged
}

/** Their values win and their handlers run first; `event.preventDetentDefault = true` then skips ours. */
export function mergeProps(ours: Props, theirs?: Props): Props {
  if (!theirs) return ours
  const merged = {...ours}
  if (theirs['aria-label']) delete merged['aria-labelledby']
  for (const [name, their] of Object.entries(theirs)) {
    const our = ours[name]
    if (their == null) continue
    if (isHandler(name, our) && isHandler(name, their)) {
      merged[name] = (...args: unknown[]): void => {
        their(...args)
        if (!isSkipped(args[0])) our(...args)
      }
    } else if (name === 'ref' && our) {
      // A prop named `ref` is a ref in every framework.
      merged.ref = mergeRefs(our as Ref, their as Ref)
    } else {
      merged[name] = name === 'style' && our && typeof their === 'object' ? {...our, ...their} : their
    }
  }
  return merged
}
