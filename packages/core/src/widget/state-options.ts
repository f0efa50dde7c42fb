/** A state as a caller gives it: its lists may be read-only. */
export type Given<State> = {
  [Key in keyof State]: Key extends 'items' | 'selectedItems' ? Readonly<State[Key]> : State[Key]
}

/** What a `stateReducer` is told: the event's own fields, and the whole state that the chart proposes. */
export interface ChangeProposal<State, Type> {
  /** The event. The hook's `stateChangeTypes` has names for the common ones. */
  type: Type
  /** The whole state that the chart proposes. */
  changes: State
  /** The item or tag that the event is about, if it is about one. */
  index?: number
  /** The letter, for `key.character`. */
  key?: string
  /** The new text, for an event that brings one. */
  inputValue?: string
}

/** A callback for one key of a state. It is given the whole state, and the event that changed it. */
export type OnChange<State, Type> = (change: State & {type: Type}) => void

/** What a change of many values did. An owner who answers late can apply it to whatever they hold by then. */
export interface Difference<Value> {
  added: Value[]
  removed: Value[]
}

/** The options that are about a state as a whole. */
export interface WholeStateOptions<State, Type> {
  /** Called once for each event that changed something, with the keys that changed. */
  onStateChange?: (change: Partial<State> & {type: Type}) => void
  /** Bends any rule: return `changes` to accept the chart's proposal, or the state that you want instead. */
  stateReducer?: (state: State, proposal: ChangeProposal<State, Type>) => Partial<Given<State>>
}
