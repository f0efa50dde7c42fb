import {getShortestPaths, getStateNodes} from 'xstate/graph'

const withoutChart = ({path}) => path.join('.') || 'root'

function nameOf({source, eventType, guard, target}) {
  const trigger = eventType.replace(/^xstate\.(after|done|error)\..*/, '$1') || 'always'
  const condition = typeof guard === 'string' ? ` [${guard}]` : ''
  return `${withoutChart(source)}: ${trigger}${condition}${target ? ` -> ${target.map(withoutChart)}` : ''}`
}

/** The name of every state and every transition in a machine. */
export function everythingIn(machine) {
  const nodes = [machine.root, ...getStateNodes(machine.root)]
  const transitions = nodes.flatMap((node) => [...[...node.transitions.values()].flat(), ...(node.always ?? [])])
  return [...nodes.map(withoutChart), ...transitions.map(nameOf)]
}

/**
 * Walks the graph of states that these events reach. For each state and transition on the way, passing ones included,
 * it adds the shortest path that takes it to `found`.
 */
export function explore(machine, {input, events, keyOf, prepare = (snapshot) => snapshot}, found, scenario) {
  const edges = new Map()
  const serializeState = (snapshot) => JSON.stringify([snapshot.value, keyOf?.(snapshot)])
  const logic = {
    getInitialSnapshot: (scope) => machine.getInitialSnapshot(scope, input),
    transition(before, event, scope) {
      const taken = []
      // An inspector is the only one that XState tells which transitions it took.
      const inspect = ({_transitions = [], snapshot}) => {
        if (_transitions.length) taken.push(..._transitions, ...snapshot._nodes)
      }
      const after = machine.transition(prepare(before, event), event, {
        ...scope,
        system: {...scope.system, _sendInspectionEvent: inspect},
      })
      for (const each of taken) if (!edges.has(each)) edges.set(each, {before, event, after})
      return after
    },
  }
  const paths = new Map(
    getShortestPaths(logic, {events, serializeState}).map((path) => [serializeState(path.state), path]),
  )
  for (const [each, {before, event}] of edges) {
    const name = each.source ? nameOf(each) : withoutChart(each)
    const [, ...steps] = paths.get(serializeState(before)).steps
    const path = [...steps.map((step) => step.event), event]
    if (!(found.get(name)?.events.length <= path.length)) found.set(name, {scenario, events: path})
  }
}

/** The paths that are left when none is the start of another. */
export function longestOf(found) {
  const textOf = ({scenario, events}) => JSON.stringify([scenario.name, ...events]).slice(0, -1)
  const paths = new Map([...found.values()].map((path) => [textOf(path), path]))
  const texts = [...paths.keys()]
  return [...paths].flatMap(([text, path]) => (texts.some((other) => other.startsWith(`${text},`)) ? [] : [path]))
}
