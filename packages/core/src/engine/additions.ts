import type {AnyMachineSnapshot, AnyStateMachine} from 'xstate'
import type {AddedStates} from './join'
import {machineOf, withMethods} from './xstate-internals'

/** Puts machines together. Each addition brings it along, so that a bundle which has none leaves it out. */
export interface Fitter {
  machineFor(base: AnyStateMachine, adders: Adder[]): AnyStateMachine
  /** The snapshot, moved to the machine for these features if it is in another. */
  refit(base: AnyStateMachine, snapshot: AnyMachineSnapshot, adders: Adder[]): AnyMachineSnapshot
}

/** A feature, as far as it adds to a chart. */
export interface Adder {
  id?: string
  chart: AddedStates & {fitter: Fitter}
}

/**
 * Lets features add to a machine. Each widget runs a machine that has its own features in it, and is moved to another
 * when they change. `addersIn` reads the machine's input, and later the options in its context.
 */
export function withAdditions<Machine extends AnyStateMachine, Options>(
  machine: Machine,
  addersIn: (options: Options) => Adder[],
): Machine {
  return withMethods(machine, (earlier, base) => ({
    getInitialSnapshot(scope, input) {
      const adders = addersIn(input)
      return (adders[0]?.chart.fitter.machineFor(base, adders) ?? earlier).getInitialSnapshot(scope, input)
    },
    transition(snapshot, event, scope) {
      const adders = addersIn(snapshot.context.options())
      // A machine that was put together has the fitter too, for when its last feature leaves.
      const {fitter}: {id?: string; fitter?: Fitter} = adders[0]?.chart ?? machineOf(snapshot)
      return earlier.transition(fitter?.refit(base, snapshot, adders) ?? snapshot, event, scope)
    },
  }))
}
