import {
  type ActionFunction,
  type EventObject,
  type MachineContext,
  type NonReducibleUnknown,
  raise,
  type StateNodeConfig,
} from 'xstate'
import {assignOnly} from './xstate-internals'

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

/** A state in XState's notation, which may name these guards and actions. */
export type StateConfig<
  Context extends MachineContext,
  Event extends EventObject,
  Guards = string,
  Actions = string,
> = StateNodeConfig<
  Context,
  Event,
  never,
  Named<Actions>,
  Named<Guards>,
  string,
  string,
  unknown,
  EventObject,
  Record<string, unknown>
>

/** One parallel region of a chart: its states, and the guards and actions that they name. */
export interface Region {
  guards: Record<string, unknown>
  actions: Record<string, Action>
  node: object
}

/** Checks that the states name only guards and actions that the region has, and only the chart's events. */
export type RegionCheck<Context extends MachineContext, Event extends EventObject> = <
  Guards extends string,
  Actions extends string,
>(definition: {
  guards: Record<Guards, unknown>
  actions: Record<Actions, Action>
  node: StateConfig<Context, Event, NoInfer<Guards>, NoInfer<Actions>>
}) => Region

/** A guard that reads the context and the event. */
export function when<Context, Fields = unknown>(holds: (context: Context, event: Fields) => unknown): Guard {
  // Here and below, the region that names a guard or an action decides which context and events it meets.
  return ({context, event}) => !!holds(context as Context, event as Fields)
}

/** An action that changes the context. */
export function update<Context, Fields = unknown>(
  change: (context: Context, event: Fields) => Partial<Context>,
): Action {
  return assignOnly(({context, event}) => change(context as Context, event as Fields)) as Action
}

/** An action that tells the other regions something, within the same step. */
export function tell<Context, Fields = unknown>(news: (context: Context, event: Fields) => EventObject): Action {
  return raise(({context, event}) => news(context as Context, event as Fields)) as Action
}

/** The same transition for each of several events. */
export function onEach<const Transition>(types: readonly string[], transition: Transition): Record<string, Transition> {
  return Object.fromEntries(types.map((type) => [type, transition]))
}
