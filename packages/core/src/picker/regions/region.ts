import {
  type ActionFunction,
  assign,
  type EventObject,
  type NonReducibleUnknown,
  raise,
  type StateNodeConfig,
} from 'xstate'
import type {PickerContext} from '../context'
import type {PickerEvent, PickerEventFields} from '../events'

export type Context = PickerContext<unknown>

/** XState's own action type, with all that a region does not use left open. */
export type Action = ActionFunction<
  object,
  EventObject,
  EventObject,
  NonReducibleUnknown,
  never,
  never,
  never,
  never,
  never
>
export type Guard = (args: {context: object; event: EventObject}) => boolean

type Named<Name> = {type: Name & string; params: undefined}

/** One parallel region of a chart: its states, and the guards and actions that they name. */
export interface Region<Guards = string, Actions = string> {
  guards: Record<Guards & string, unknown>
  actions: Record<Actions & string, Action>
  node: StateNodeConfig<
    Context,
    PickerEvent<unknown>,
    never,
    Named<NoInfer<Actions>>,
    Named<NoInfer<Guards>>,
    string,
    string,
    unknown,
    EventObject,
    Record<string, unknown>
  >
}

/** Checks that the states name only guards and actions that the region has. */
export function region<Guards extends string, Actions extends string>(definition: Region<Guards, Actions>): Region {
  // The chart is assembled from regions with different names, so they are widened once they have been checked.
  return definition as unknown as Region
}

/** A guard that reads the context and the event. */
export function when<Of = Context, Fields = PickerEventFields>(holds: (context: Of, event: Fields) => unknown): Guard {
  // Here and below, the region that names a guard or an action decides which context and events it meets.
  return ({context, event}) => !!holds(context as Of, event as Fields)
}

/** An action that changes the context. */
export function update<Of = Context, Fields = PickerEventFields>(
  change: (context: Of, event: Fields) => Partial<Of>,
): Action {
  return assign(({context, event}) => change(context as Of, event as Fields)) as Action
}

/** An action that tells the other regions something, within the same step. */
export function tell<Of = Context, Fields = PickerEventFields>(
  news: (context: Of, event: Fields) => PickerEvent<unknown> | {type: 'override'; state: object},
): Action {
  return raise(({context, event}) => news(context as Of, event as Fields)) as Action
}

/** The same transition for each of several events. */
export function onEach<const Transition>(
  types: readonly PickerEvent<unknown>['type'][],
  transition: Transition,
): Record<string, Transition> {
  return Object.fromEntries(types.map((type) => [type, transition]))
}
