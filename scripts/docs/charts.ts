import {comboboxMachine, listboxMachine, remoteMachine, selectMachine, tagGroupMachine} from '@detent/core'
import {toMermaid} from '@detent/inspect'

const machines = {
  select: selectMachine,
  combobox: comboboxMachine,
  listbox: listboxMachine,
  'tag group': tagGroupMachine,
}

const introduction = `# The charts

These diagrams are drawn from the machines by \`npm run docs\`. A widget is in one state of each of its regions at once.
The diagrams include the states and transitions that \`groupBy\`, \`creatable\` and \`remote\` add. The
[inspector](inspector.md) draws those of any other feature too.

An arrow reads \`event [guard] / actions\`. A line inside a box is a transition that stays in that state. "any state"
stands for every state beside it, and \`always\` is tried after every event. The regions tell each other what happened
with the events \`opened\`, \`closed\`, \`typed\`, \`queried\`, \`completed\`, \`moved\`, \`chosen\` and \`picked\`;
\`override\` carries what a \`stateReducer\` or a controlled option has decided.
`

const fenced = (diagram: string): string => `\`\`\`mermaid\n${diagram}\`\`\`\n`

/** One diagram for each region, however many widgets share it. */
export function chartsPage(): string {
  const regions = new Map<string, {name: string; diagram: string; widgets: string[]}>()
  for (const [widget, machine] of Object.entries(machines)) {
    for (const [name, node] of Object.entries(machine.states)) {
      const diagram = toMermaid(node).replaceAll(`${machine.id}_${name}`, name)
      const region = regions.get(diagram) ?? {name, diagram, widgets: []}
      region.widgets.push(widget)
      regions.set(diagram, region)
    }
  }
  const sections = [...regions.values()].map(({name, diagram, widgets}) => {
    return `## ${name}: ${widgets.join(', ')}\n\n${fenced(diagram)}`
  })
  const remote = `## remote: a chart of its own, for \`source\`\n\n${fenced(toMermaid(remoteMachine))}`
  return [introduction, ...sections, remote].join('\n')
}
