import {addArrow, type ChartState} from './model'

/** One transition in full. One with no `to` stays where it is. */
export interface Transition {
  from: string
  to?: string
  /** `events [guard] / actions`. */
  label: string
}

export interface MermaidChart {
  regions: ChartState[]
  /** With the names of states, where the regions have ids. */
  transitions: Transition[]
}

const stateNamed = (id: string, name: string): ChartState => ({id, name, children: [], arrows: []})

const decoded = (text: string): string => text.replace(/#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))

/** A transition's events, or its guard where it needs no event. */
function triggersIn(label: string): string[] {
  const [, events = '', guard] = /^(.*?)(?: (\[.*\]))?(?: \/ .*)?$/.exec(label) ?? []
  return events === 'always' && guard ? [guard] : events.split(', ')
}

/** States that run side by side have no first one. */
const regionsIn = (state: ChartState): ChartState[] => (state.initial ? [state] : state.children.flatMap(regionsIn))

/**
 * Reads a state diagram as `toMermaid` writes it, and no other. Mermaid itself needs `innerHTML` and inline styles,
 * which the site's policy forbids.
 */
export function readMermaid(text: string): MermaidChart | undefined {
  const [kind, ...lines] = text.trim().split(/\s*\n\s*/)
  if (kind !== 'stateDiagram-v2') return
  const top = stateNamed('top', '')
  const open = [top]
  const states = new Map<string, {state: ChartState; parent: ChartState}>()
  const transitions: Transition[] = []

  for (const line of lines) {
    const parent = open.at(-1) ?? top
    const [, name, id, brace] = /^state "(.*)" as (\w+)( \{)?$/.exec(line) ?? []
    const [, first] = /^\[\*\] --> (\w+)$/.exec(line) ?? []
    const [, from, to, labels = ''] = /^(\w+)(?: --> (\w+))? : (.*)$/.exec(line) ?? []
    if (name && id) {
      const state = stateNamed(id, decoded(name))
      states.set(id, {state, parent})
      if (!id.endsWith('__any')) parent.children.push(state)
      if (brace) open.push(state)
    } else if (first) parent.initial = first
    else if (from) {
      for (const label of labels.split('<br>')) transitions.push({from, to, label: decoded(label).replace('• ', '')})
    } else if (line === '}') open.pop()
    else return
  }

  /** From the top down to this state. The box that stands for any state is its parent. */
  function lineOf(id: string): ChartState[] {
    const {state, parent} = states.get(id) ?? {}
    if (!state || !parent) return [top]
    return id.endsWith('__any') ? lineOf(parent.id) : [...lineOf(parent.id), state]
  }

  for (const {from, to, label} of transitions) {
    if (!states.has(from) || !states.has(to ?? from)) return
    const [sources, goals] = [lineOf(from), to ? lineOf(to) : []]
    const depth = goals.slice(0, -1).findLastIndex((state, at) => state === sources[at])
    const [holder, goal] = [goals[depth], goals[depth + 1]]
    if (!holder || !goal) continue
    for (const trigger of triggersIn(label)) addArrow(holder, (sources[depth + 1] ?? holder).id, goal.id, trigger)
  }

  const nameOf = (id: string): string =>
    lineOf(id)
      .slice(1)
      .map(({name}) => name)
      .join('.') || 'any state'
  return {
    regions: regionsIn(top),
    transitions: transitions.map(({from, to, label}) => ({from: nameOf(from), to: to && nameOf(to), label})),
  }
}
