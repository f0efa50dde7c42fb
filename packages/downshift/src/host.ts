type Effect = (effect: () => undefined | (() => void), deps?: readonly unknown[]) => void

/** An element, as far as `<Downshift>` looks into it. */
export interface HostElement {
  type: unknown
  props: Record<string, unknown>
  /** In Preact and React 18. React 19 has it among the props, and warns when it is read here. */
  ref?: unknown
}

export interface HostComponent<Props, State> {
  props: Props
  state: State
  setState(changes: Partial<State>, committed?: () => void): void
}

/** `'preact'` and `'native'` each name some handlers differently, and `'native'` has no page. */
export type Platform = 'react' | 'preact' | 'native'

/** All that this package uses of React or Preact. Each entry point hands in its own. */
export interface Host {
  platform: Platform
  useState<Value>(initial: () => Value): [Value, (next: Value) => void]
  useMemo<Value>(make: () => Value, deps: readonly unknown[]): Value
  useEffect: Effect
  useLayoutEffect: Effect
  /** Runs once a render is sure to be shown, before any layout effect can call an action. */
  useCommit(commit: () => undefined): void
  /** Missing before React 18. */
  useId?(): string
  Component: new <Props, State>(props: Props) => HostComponent<Props, State>
  cloneElement(element: HostElement, props: object): unknown
  /** The ref that the element was written with. */
  refOf(element: HostElement): unknown
}

/** A value that lives as long as the component does. */
export const useConstant = <Value>(host: Host, make: () => Value): Value => host.useState(make)[0]

/**
 * An effect for when one of the values differs from the last commit's. Unlike an effect with dependencies, it does not
 * run on mount, nor when StrictMode or `<Activity>` runs effects again.
 */
export function useChange<const Values extends readonly unknown[]>(
  host: Host,
  values: Values,
  changed: (previous: Values) => void,
): void {
  const last = useConstant(host, () => ({values}))
  host.useEffect(() => {
    const previous = last.values
    last.values = values
    if (values.some((value, index) => !Object.is(value, previous[index]))) changed(previous)
  }, values)
}
