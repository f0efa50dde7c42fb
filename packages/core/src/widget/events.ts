export type Nothing = Record<never, never>

export type PlacedBy = 'default' | 'keyboard' | 'pointer'

export interface LifeCyclePayloads<State> {
  'options.change': Nothing
  unmount: Nothing
  /** Sets keys of the state as they are given. `fromOutside` lets the other regions react as they would to a person. */
  override: {state: Partial<State>; fromOutside?: boolean; placedBy?: PlacedBy; position?: number; completion?: string}
}

export type EventsOf<Payloads> = {[Type in keyof Payloads]: {type: Type} & Payloads[Type]}[keyof Payloads]

type Intersection<Union> = (Union extends unknown ? (all: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** An event as a guard or action reads it. Each is used only with events that carry the fields it reads. */
export type FieldsOf<Payloads> = {type: keyof Payloads} & Intersection<Payloads[keyof Payloads]>
