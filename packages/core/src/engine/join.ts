import type {AnyStateMachine} from 'xstate'
import {createMachine} from 'xstate'
import type {Action} from './region'

/** States and transitions to add to a chart, with the guards and actions that they name. */
export interface AddedStates {
  /** Regions by name. */
  states: Record<string, object>
  /** Guards by name. */
  guards?: Record<string, unknown>
  /** Actions by name. */
  actions?: Record<string, Action>
}

type Config = Record<string, unknown>
type Join = (ours: Config, theirs: Config, key: string) => unknown

/** The keys of both objects. `join` gives the value of a key that both have. */
function joined(ours: Config, theirs: Config, join: Join): Config {
  const both = {...ours, ...theirs}
  // Only the keys that hold states or transitions are read as objects again.
  for (const key in theirs) if (ours[key]) both[key] = join(ours[key] as Config, theirs[key] as Config, key)
  return both
}

const theirsFirst: Join = (ours, theirs) => [theirs, ours].flat()

/** Adds to a state. XState takes the first transition whose guard holds, so an added one can replace the chart's own. */
const joinedState = (state: Config, addition: Config): Config =>
  joined(state, addition, (ours, theirs, key) => {
    if (key === 'states') return joined(ours, theirs, joinedState)
    return key === 'on' || key === 'after' ? joined(ours, theirs, theirsFirst) : theirsFirst(ours, theirs, key)
  })

/** A new machine with these states in it. The machine's own guards and actions win, as they may have been provided. */
export function withStates<Machine extends AnyStateMachine>(
  machine: Machine,
  {states, guards, actions}: AddedStates,
): Machine {
  // XState's types cannot follow a chart that is put together at run time.
  const config = joinedState({...machine.config}, {states}) as never
  const own = machine.implementations
  const implementations = {...own, guards: {...guards, ...own.guards}, actions: {...actions, ...own.actions}}
  const added: AnyStateMachine = createMachine(config, implementations as never)
  return added as Machine
}
