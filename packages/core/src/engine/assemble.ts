import {
  type AnyActorLogic,
  createMachine,
  type EventObject,
  type MachineContext,
  type StateMachine,
  type StateValue,
} from 'xstate'
import type {Action, Guard, Region} from './region'

/** An ordinary XState machine that takes a widget's options as its input. */
export type ChartMachine<Context extends MachineContext, Event extends EventObject, Input> = StateMachine<
  Context,
  Event,
  Record<string, never>,
  never,
  never,
  never,
  never,
  StateValue,
  string,
  Input | undefined,
  unknown,
  EventObject,
  Record<string, unknown>,
  Record<string, never>
>

interface Assembly<Context, Input> {
  id: string
  context(input: Input | undefined): Context
  /** Brings the chart to its starting state. */
  start: Action
  /** In order: where one event moves several regions, a later one sees what an earlier one did. */
  regions: Record<string, Region>
}

export function assemble<Context extends MachineContext, Event extends EventObject, Input>({
  id,
  context,
  start,
  regions,
}: Assembly<Context, Input>): ChartMachine<Context, Event, Input> {
  const all = Object.values(regions)
  const guards: Record<string, Guard> = Object.assign({}, ...all.map((each) => each.guards))
  const actions: Record<string, Action> = Object.assign({start}, ...all.map((each) => each.actions))
  // This is what `setup()` does, without the kilobyte of actions that it brings into every bundle.
  const machine: AnyActorLogic = createMachine(
    {
      id,
      type: 'parallel',
      context: ({input}) => context(input as Input | undefined),
      entry: 'start',
      // Each region has been checked against its own guards and actions.
      states: Object.fromEntries(Object.entries(regions).map(([name, {node}]) => [name, node as never])),
    },
    {guards, actions},
  )
  // The regions' types are no longer known to XState at this point; `ChartMachine` states them.
  return machine as ChartMachine<Context, Event, Input>
}
