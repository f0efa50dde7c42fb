import {comboboxMachine, listboxMachine, type PickerContext, selectMachine} from '@detent/core'
import {type AnyMachineSnapshot, type AnyStateMachine, initialTransition} from 'xstate'

const wholeMachines = {select: selectMachine, combobox: comboboxMachine, listbox: listboxMachine}
const known = new WeakMap<AnyStateMachine, AnyStateMachine>()

/**
 * A picker runs a machine with only its own features in it. The drawing has the states of all the named features, so
 * that it stays as it is when one of those comes or goes, and the states of whatever else is in `features`.
 */
export function machineToDraw({machine, context}: AnyMachineSnapshot): AnyStateMachine {
  const {kind, options}: Partial<PickerContext<unknown>> = context
  const whole = kind && wholeMachines[kind]
  if (!whole || !options) return machine
  const features = options().allFeatures.flatMap(({id, option, chart}) => (chart && !option ? {id, chart} : []))
  const drawn = known.get(machine) ?? initialTransition(whole, {items: [], features})[0].machine
  known.set(machine, drawn)
  return drawn
}
