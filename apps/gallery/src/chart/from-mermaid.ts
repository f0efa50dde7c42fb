import {addArrow, type ChartState} from './model'

const stateNamed = (id: string, name = id): ChartState => ({id, name, children: [], arrows: []})

const decoded = (text: string): string =>
  text.replaceAll('<br>', ' ').replace(/#(\d+);/g, (_, code) => String.fromCodePoint(Number(code)))

/** An arrow's events, or its guard where it needs no event. The diagram leaves the actions out. */
function triggersIn(label: string): string[] {
  const [, events = '', guard] = /^(.*?)(?: (\[.*\]))?(?: \/ .*)?$/.exec(decoded(label)) ?? []
  return events === 'always' && guard ? [guard] : events.split(/, */)
}

/**
 * The regions of a state diagram as `toMermaid` writes it. Mermaid itself is several megabytes, and needs `innerHTML`.
 * Any other text gives no regions.
 */
export function regionsFromMermaid(text: string): ChartState[] {
  const [kind, ...lines] = text.trim().split(/\s*\n\s*/)
  if (kind !== 'stateDiagram-v2') return []
  const top = stateNamed('')
  const open = [top]
  const parents = new Map<string, ChartState>()
  const parallel = new Set<ChartState>()
  const transitions: string[][] = []

  for (const line of lines) {
    const holder = open.at(-1) ?? top
    const [, name, id, brace] = /^state "(.*)" as (\w+)( \{)?$/.exec(line) ?? []
    const [, from, to, label = ''] = /^(\S+) --> (\w+)(?: : (.*))?$/.exec(line) ?? []
    if (name && id) {
      parents.set(id, holder)
      const state = stateNamed(id, decoded(name))
      if (!id.endsWith('__any')) holder.children.push(state)
      if (brace) open.push(state)
    } else if (from === '[*]') holder.initial = to
    else if (from && to) transitions.push([from, to, label])
    else if (line === '--') parallel.add(holder)
    else if (line === '}') open.pop()
    else if (!/^\w+ : /.test(line)) return []
  }

  function lineOf(id: string): string[] {
    const parent = parents.get(id)
    return parent ? [...lineOf(parent.id), id] : [id]
  }

  for (const [from = '', to = '', label = ''] of transitions) {
    const [sources, goals] = [lineOf(from.replace(/__any$/, '')), lineOf(to)]
    const depth = goals.slice(0, -1).findLastIndex((id, at) => id === sources[at]) + 1
    const goal = goals[depth] ?? to
    const holder = parents.get(goal)
    if (!holder) return []
    for (const trigger of triggersIn(label)) addArrow(holder, sources[depth] ?? holder.id, goal, trigger)
  }

  const regionsIn = (state: ChartState): ChartState[] =>
    parallel.has(state) ? state.children.flatMap(regionsIn) : [state]
  return top.children.length === 1 ? top.children.flatMap(regionsIn) : []
}
