import type {AnyStateMachine} from 'xstate'

/** A state of a chart as plain JSON, in the shape that XState's `createMachine` and the Stately editor take. */
export interface ChartDefinition {
  id?: string
  type?: 'atomic' | 'compound' | 'parallel' | 'final' | 'history'
  initial?: string
  states?: Record<string, ChartDefinition>
  [key: string]: unknown
}

/** The keys whose functions compute data. Any other function is a guard or an action. */
const computedData = ['context', 'input', 'output', 'params']

export function assertMachine(machine: unknown, caller: string): void {
  if (typeof Object(machine).config === 'object') return
  throw new TypeError(`Detent: \`${caller}\` takes an XState machine, such as \`comboboxMachine\` from @detent/core.`)
}

/** The chart as plain JSON: its states and transitions, with guards and actions by name, and no context. */
export function toDefinition(machine: AnyStateMachine): ChartDefinition {
  assertMachine(machine, 'toDefinition')
  const json = JSON.stringify({...machine.config, context: undefined}, (key, value: unknown) => {
    if (typeof value !== 'function') return value
    return computedData.includes(key) ? undefined : {type: value.name || 'inline'}
  })
  return JSON.parse(json)
}
