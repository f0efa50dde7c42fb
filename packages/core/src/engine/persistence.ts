import type {AnyMachineSnapshot, AnyStateMachine} from 'xstate'
import {movedTo} from './fitter'
import {sync} from './preview'
import {inputOf, machineOf, withMethods} from './xstate-internals'

/** Raise it for any change that an earlier release would misread. Every earlier version has to go on restoring. */
const formatVersion = 1

/** How one kind of chart keeps its context as JSON. */
export interface PersistenceRules<Context, Saved> {
  /** All that has to be as it was for a saved context to make sense, by names that an error can use. */
  conditionsOf(context: Context): Record<string, string | number | boolean>
  save(context: Context): Saved
  /** `fresh` is the context that the input alone gives. */
  restore(saved: Saved, fresh: Context): Context
}

interface Persisted<Saved> extends Pick<AnyMachineSnapshot, 'status' | 'value'> {
  detent: number
  conditions: Record<string, unknown>
  context: Saved
}

function refuse(cause: string): never {
  throw new Error(`Detent: this snapshot cannot be restored: ${cause}`)
}

function checkFormat({detent: version, conditions, context, value}: Partial<Persisted<unknown>>): void {
  if (typeof version !== 'number')
    refuse('it does not come from `getPersistedSnapshot()` of an actor that runs this machine.')
  if (version > formatVersion)
    refuse(`it has the newer format version ${version}, and this release reads ${formatVersion}.`)
  if (!conditions || !context || !value) refuse('it is damaged, and lacks its `conditions`, `context` or `value`.')
}

function checkConditions(saved: Record<string, unknown>, now: Record<string, unknown>): void {
  for (const name in now) {
    if (saved[name] === now[name]) continue
    const [was, is] = [saved[name], now[name]].map((value) => JSON.stringify(value))
    refuse(`the ${name} was ${was} when it was saved, and is ${is} now. Give the actor the same \`input\`.`)
  }
}

function refusingDamage<Result>(read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    refuse(`it is damaged (${error}).`)
  }
}

/** Makes a machine's persisted snapshots plain JSON, which restores when the actor is given the same input. */
export function withPersistence<Machine extends AnyStateMachine, Context extends {options(): object}, Saved>(
  machine: Machine,
  rules: PersistenceRules<Context, Saved>,
): Machine {
  /** A snapshot that has never left memory needs no input, as XState gives none to a child that it restores. */
  const inputs = new WeakMap<object, object>()

  return withMethods(machine, ({getInitialSnapshot, transition}, {id}) => ({
    getPersistedSnapshot({status, value, context, error}) {
      // An actor that could not start has no context to save.
      if (!context?.options) return {status: 'error', output: undefined, error}
      const conditions = {widget: id, ...rules.conditionsOf(context)}
      const persisted: Persisted<Saved> = {
        detent: formatVersion,
        status,
        value,
        conditions,
        context: rules.save(context),
      }
      inputs.set(persisted, context.options())
      // XState's type asks for the keys `output` and `error`, which JSON would drop.
      return persisted as never
    },
    restoreSnapshot(given, scope) {
      // It is checked before anything else reads it.
      const persisted = given as unknown as Persisted<Saved> & {context: Partial<Context>}
      // The snapshot of a widget's own actor still has its closures, and so its options.
      const live =
        typeof persisted.context?.options === 'function' ? (persisted.context as unknown as Context) : undefined
      const fresh = getInitialSnapshot(scope, inputOf(scope) ?? inputs.get(persisted) ?? live?.options())
      if (fresh.status === 'error') throw fresh.error
      if (!live) {
        checkFormat(persisted)
        checkConditions(persisted.conditions, {widget: id, ...rules.conditionsOf(fresh.context)})
      }
      const restored = refusingDamage(() => {
        const context = rules.restore(live ? rules.save(live) : persisted.context, fresh.context)
        const moved = movedTo(machineOf(fresh), {value: persisted.value, context})
        if (!moved.matches(persisted.value)) throw new RangeError('its `value` has a state that the chart lacks')
        return moved
      })
      // Timers and requests are not saved. `unmount` leaves the states that wait for one, and controlled values win.
      return [{type: 'unmount'}, sync].reduce((snapshot, event) => transition(snapshot, event, scope), restored)
    },
  }))
}
