import type {AnyStateMachine, AnyStateNode, AnyTransitionDefinition} from 'xstate'
import {addArrow, type ChartState} from './model'

const lineOf = (node: AnyStateNode): AnyStateNode[] => (node.parent ? [...lineOf(node.parent), node] : [node])

/** Where a transition is drawn: in the innermost state that holds both its ends, between that state's children. */
export function endsOf({source, target}: AnyTransitionDefinition): {holder: string; from: string; to: string}[] {
  return (target ?? []).flatMap((goal) => {
    const [sources, goals] = [lineOf(source), lineOf(goal)]
    const holder = goals.slice(0, -1).findLast((node, depth) => node === sources[depth])
    if (!holder) return []
    const depth = holder.path.length + 1
    return [{holder: holder.id, from: (sources[depth] ?? holder).id, to: (goals[depth] ?? goal).id}]
  })
}

/** XState's own events carry ids that mean nothing to a reader. */
export function eventName(type: string): string {
  const [, kind, detail] = /^xstate\.(after|done|error|init)\.?([^.]*)/.exec(type) ?? []
  return kind === 'after' ? `after ${detail}` : (kind ?? type)
}

export function triggerOf({eventType, guard}: AnyTransitionDefinition): string {
  return eventType ? eventName(eventType) : `[${typeof guard === 'string' ? guard : 'always'}]`
}

/** The states that run side by side, each of which gets a drawing of its own. */
const regionNodesOf = (node: AnyStateNode): AnyStateNode[] =>
  node.type === 'parallel' ? Object.values(node.states).flatMap(regionNodesOf) : [node]

function regionFrom(root: AnyStateNode): ChartState {
  const states = new Map<string, ChartState>()
  const transitions: AnyTransitionDefinition[] = []

  function stateFrom(node: AnyStateNode): ChartState {
    const children = Object.values(node.states).map(stateFrom)
    const name = node === root && node.parent ? node.path.join(' › ') : node.key
    const initial = children.length ? node.initial.target[0]?.id : undefined
    const state = {id: node.id, name, initial, children, arrows: []}
    states.set(node.id, state)
    transitions.push(...[...node.transitions.values()].flat(), ...(node.always ?? []))
    return state
  }

  const region = stateFrom(root)
  for (const transition of transitions) {
    for (const {holder, from, to} of endsOf(transition)) {
      const state = states.get(holder)
      if (state) addArrow(state, from, to, triggerOf(transition))
    }
  }
  return region
}

export const regionsOf = (machine: AnyStateMachine): ChartState[] => regionNodesOf(machine.root).map(regionFrom)

export const regionIdOf = (node: AnyStateNode): string =>
  (lineOf(node).find(({type}) => type !== 'parallel') ?? node).id
