import type {AnyMachineSnapshot, AnyStateMachine, AnyStateNode, StateValue} from 'xstate'
import {same} from '../list/items'
import type {Adder, Fitter} from './additions'
import {type AddedStates, withStates} from './join'
import {machineOf, withContext} from './xstate-internals'

declare const process: {env: {NODE_ENV?: string}}

/** Building a machine takes milliseconds, so widgets with the same features share one. */
const machines = /* @__PURE__ */ new WeakMap<AnyStateMachine, WeakMap<AddedStates, AnyStateMachine>>()
/** What tells apart the features that a machine was built with. */
const identities = /* @__PURE__ */ new WeakMap<AnyStateMachine, unknown[]>()

const identityOf = ({id, chart}: Adder): unknown => id ?? chart

/** Of two guards or actions with one name, one would silently never run. */
function assertNewNames({implementations}: AnyStateMachine, {guards = {}, actions = {}}: AddedStates): void {
  const taken =
    Object.keys(guards).find((name) => name in implementations.guards) ??
    Object.keys(actions).find((name) => name in implementations.actions)
  if (taken) throw new Error(`Detent: a feature names \`${taken}\`, which the chart has already. Put its id in front.`)
}

function machineWith(base: AnyStateMachine, adder: Adder): AnyStateMachine {
  if (process.env.NODE_ENV !== 'production') assertNewNames(base, adder.chart)
  const known = machines.get(base) ?? new WeakMap<AddedStates, AnyStateMachine>()
  const machine = known.get(adder.chart) ?? withStates(base, adder.chart)
  machines.set(base, known.set(adder.chart, machine))
  Object.assign(machine, {fitter})
  identities.set(machine, [...(identities.get(base) ?? []), identityOf(adder)])
  return machine
}

/** Those of the active states that this node has. Where it has none of them, XState goes to its initial state. */
function statesKeptIn(node: AnyStateNode, value: StateValue): StateValue {
  if (typeof value === 'string') return node.states[value] ? value : {}
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, inner = {}]) => {
      const child = node.states[key]
      return child ? [[key, statesKeptIn(child, inner)]] : []
    }),
  )
}

/** The same context in another machine, and the same states as far as it has them. */
export function movedTo(
  machine: AnyStateMachine,
  {value, context}: {value: StateValue; context: object},
): AnyMachineSnapshot {
  return machine.resolveState({value: statesKeptIn(machine.root, value), context})
}

export const fitter: Fitter = {
  machineFor: (base, adders) => adders.reduce(machineWith, base),
  refit(base, snapshot, adders) {
    const [had, has] = [identities.get(machineOf(snapshot)) ?? [], adders.map(identityOf)]
    if (same(had, has)) return snapshot
    // What a feature kept leaves with its states, so that it starts afresh if it comes back.
    const kept = Object.entries(snapshot.context.featureData ?? {}).filter(
      ([id]) => has.includes(id) || !had.includes(id),
    )
    return movedTo(fitter.machineFor(base, adders), withContext(snapshot, {featureData: Object.fromEntries(kept)}))
  },
}
