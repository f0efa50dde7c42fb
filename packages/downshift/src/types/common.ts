import type {BaseSyntheticEvent, Ref} from 'react'

// biome-ignore lint/suspicious/noExplicitAny: programs written for Downshift compile only if these places stay unchecked.
export type Unchecked = any

/** `Base` with the keys of `Over` taken from `Over`. */
export type Overwrite<Base, Over> = Pick<Base, Exclude<keyof Base, keyof Over>> & Over

export type AnyRef = Ref<Unchecked>

export type Callback = () => void

/** The window that a widget lives in, or a stand-in with these four members. */
export interface Environment {
  document: Document
  Node: typeof Node
  addEventListener: (typeof window)['addEventListener']
  removeEventListener: (typeof window)['removeEventListener']
}

export interface GetPropsCommonOptions {
  /** Silences the development error about a ref that reaches no element. */
  suppressRefError?: boolean
}

export interface GetPropsWithRefKey {
  /** The prop that carries the ref, for a component that does not take `ref`. */
  refKey?: string
}

export interface WithRef {
  ref?: AnyRef
}

export interface RefOptions extends GetPropsWithRefKey, WithRef {}

export interface WithPress {
  /** React Native's counterpart of `onClick`. */
  onPress?: (event: BaseSyntheticEvent) => void
}

/** An inspection event of XState. Its `type` says which other fields it has. */
export type InspectionObserver = ((event: Unchecked) => void) | {next?: (event: Unchecked) => void}

export interface Inspectable {
  /** An XState inspection observer, such as `stately()` from `@detent/inspect`. Read once, on mount. */
  inspect?: InspectionObserver
}

/** A getter: its own props, overwritten by the caller's. */
export type Getter<Accepted, Own> = <Options>(options?: Accepted & Options) => Overwrite<Own, Options>

/** A getter whose ref must reach an element. */
export type CheckedGetter<Accepted, Own> = <Options>(
  options?: Accepted & Options,
  otherOptions?: GetPropsCommonOptions,
) => Overwrite<Own, Options>

/** What an item's getter returns: the arguments that only name the item are not passed on. */
export type ItemProps<Own, Options> = Omit<Overwrite<Own, Options>, 'index' | 'item'>

export type WithRequired<Props, Key extends keyof Props> = Omit<Props, Key> & Required<Pick<Props, Key>>

/** One member of a reducer's union of actions. */
export type Action<Type, Fields = unknown> = {type: Type} & Fields
