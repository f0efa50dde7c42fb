import type {PickerEventType} from './events'

interface SharedState {
  /** The index of the highlighted item among those on offer, or -1. */
  highlightedIndex: number
  /** Whether the popup is open. A listbox always is. */
  isOpen: boolean
  /** The text of the input, without any inline completion. */
  inputValue: string
}

export interface SingleState<Item> extends SharedState {
  /** The committed selection. */
  selectedItem: Item | null
}

export interface MultipleState<Item> extends SharedState {
  /** The committed selection, in the order in which it was made. */
  selectedItems: Item[]
}

/** The state of either kind of picker, for code that serves both. */
export type PickerState<Item> = SharedState & Partial<SingleState<Item> & MultipleState<Item>>

export interface TagGroupState<Item> {
  /** The tag that takes focus, or -1. */
  activeIndex: number
  /** One item for each tag. */
  items: Item[]
}

/** A state as a caller gives it: its lists may be read-only. */
export type Given<State> = {
  [Key in keyof State]: Key extends 'items' | 'selectedItems' ? Readonly<State[Key]> : State[Key]
}

/** What a `stateReducer` is told: the event's own fields, and the whole state that the chart proposes. */
export interface StateChangeProposal<State, Type = PickerEventType> {
  type: Type
  changes: State
  index?: number
  key?: string
  inputValue?: string
}

export type StateReducer<State, Type = PickerEventType> = (
  state: State,
  proposal: StateChangeProposal<State, Type>,
) => Partial<Given<State>>

/** For each key `x` of a state: the controlled `x`, `initialX`, `defaultX` and `onXChange`. */
export type StateOptions<State, Type = PickerEventType> = Partial<Given<State>> & {
  [Key in keyof State & string as `${'initial' | 'default'}${Capitalize<Key>}`]?: Given<State>[Key]
} & {
  [Key in keyof State & string as `on${Capitalize<Key>}Change`]?: (change: State & {type: Type}) => void
} & {
  /** Called once for each event that changed something, with the keys that changed. */
  onStateChange?: (change: Partial<State> & {type: Type}) => void
  /** Bends any rule: return `changes` to accept the chart's proposal, or the state that you want instead. */
  stateReducer?: StateReducer<State, Type>
}

/** Reads the option that is named after a state key, such as `initialIsOpen` or `onIsOpenChange`. */
export function optionFor(options: object, prefix: string, key: string, suffix = ''): unknown {
  return Reflect.get(options, prefix ? prefix + key.charAt(0).toUpperCase() + key.slice(1) + suffix : key)
}

/** The values that options with these prefixes give to a state's keys. An earlier prefix wins. */
export function stateFromOptions<State extends object>(
  shape: State,
  options: object,
  ...prefixes: ('' | 'initial' | 'default')[]
): Partial<State> {
  const state: Partial<State> = {}
  for (const key in shape) {
    const value = prefixes.map((prefix) => optionFor(options, prefix, key)).find((given) => given !== undefined)
    // `StateOptions` gives each of these options the type of its key.
    if (value !== undefined) state[key] = value as State[typeof key]
  }
  return state
}
