import type {AnyStateMachine, AnyStateNode, AnyTransitionDefinition} from 'xstate'
import {assertMachine} from './definition'

/** Transitions of one state that differ only in their event. */
interface Arrow {
  target: AnyStateNode | undefined
  events: string[]
  /** The guard and the actions, as in `[canOpen] / tellOpened`. */
  outcome: string
}

/** Mermaid gives a meaning to most punctuation, and reads `#58;` as the character with that code. */
const plain = (text: string): string => text.replace(/[^\p{L}\p{N} .,/[\]_-]/gu, (sign) => `#${sign.codePointAt(0)};`)

/** A state's path, not its name: names repeat between regions, and some, such as `default`, are Mermaid's own words. */
const idOf = (node: AnyStateNode): string =>
  [node.machine.id, ...node.path].map((key) => key.replace(/[^a-z\d]/gi, (sign) => `_${sign.charCodeAt(0)}`)).join('_')

const indent = (lines: string[]): string[] => lines.map((line) => `  ${line}`)

function nameOf(guardOrAction: unknown): string {
  if (typeof guardOrAction === 'string') return guardOrAction
  const {type, name} = Object(guardOrAction)
  return type ?? (name || 'inline')
}

function eventOf({eventType}: AnyTransitionDefinition): string {
  return (eventType || 'always')
    .replace(/^xstate\.after\.([^.]+)\..*/, 'after $1')
    .replace(/^xstate\.(done|error)\..*/, '$1')
}

function arrowsOf(node: AnyStateNode): Arrow[] {
  const arrows = new Map<string, Arrow>()
  const transitions: AnyTransitionDefinition[] = [...[...node.transitions.values()].flat(), ...(node.always ?? [])]
  for (const transition of transitions) {
    const guard = transition.guard ? ` [${nameOf(transition.guard)}]` : ''
    const outcome = guard + (transition.actions.length ? ` / ${transition.actions.map(nameOf).join(', ')}` : '')
    for (const target of transition.target ?? [undefined]) {
      const key = `${target?.id}${outcome}`
      const arrow = arrows.get(key) ?? {target, events: [], outcome}
      arrow.events.push(eventOf(transition))
      arrows.set(key, arrow)
    }
  }
  return [...arrows.values()]
}

const labelOf = ({events, outcome}: Arrow): string => plain(events.join(', ') + outcome)

/**
 * Arrows to the same state are drawn as one, since Mermaid lays their labels over each other. As in UML, a transition
 * that stays where it is stands inside its state's box.
 */
function draw(id: string, arrows: Arrow[]): string[] {
  return [...new Set(arrows.map(({target}) => target))].flatMap((target) => {
    const labels = arrows.filter((arrow) => arrow.target === target).map(labelOf)
    if (!target) return labels.map((label) => `${id} : ${label}`)
    return `${id} --> ${idOf(target)} : ${labels.length > 1 ? `• ${labels.join('<br>• ')}` : labels[0]}`
  })
}

const leaves = (node: AnyStateNode, {target}: Arrow): boolean =>
  !!target && !(target !== node && node.path.every((key, depth) => target.path[depth] === key))

function contentsOf(node: AnyStateNode): string[] {
  const children: AnyStateNode[] = Object.values(node.states)
  const any = `${idOf(node)}__any`
  // Mermaid cannot draw an arrow from a state to its own child, so those start from a box that stands for them all.
  const inward = arrowsOf(node).filter((arrow) => !leaves(node, arrow))
  const fromAny = inward.length ? [`state "any state" as ${any}`, ...draw(any, inward)] : []
  // Parallel regions are boxes side by side. Mermaid's own divider for them breaks its layout when they are nested.
  const initial: readonly AnyStateNode[] = node.type === 'parallel' ? [] : node.initial.target
  return [...initial.map((child) => `[*] --> ${idOf(child)}`), ...children.flatMap(stateLines), ...fromAny]
}

function stateLines(node: AnyStateNode): string[] {
  const id = idOf(node)
  const heading = `state "${plain(node.key)}${node.type === 'parallel' ? ', in parallel' : ''}" as ${id}`
  const arrows = arrowsOf(node)
  if (!Object.keys(node.states).length) return [heading, ...draw(id, arrows)]
  const outward = draw(
    id,
    arrows.filter((arrow) => leaves(node, arrow)),
  )
  return [`${heading} {`, ...indent(contentsOf(node)), '}', ...outward]
}

/**
 * The chart as a Mermaid state diagram, with each transition as `event [guard] / action`. Pass one region, such as
 * `selectMachine.states.popup`, for a diagram of that alone.
 */
export function toMermaid(machine: AnyStateMachine | AnyStateNode): string {
  assertMachine(machine, 'toMermaid')
  const root = 'root' in machine ? machine.root : machine
  const lines = Object.keys(root.states).length ? contentsOf(root) : stateLines(root)
  return ['stateDiagram-v2', ...indent(lines), ''].join('\n')
}
