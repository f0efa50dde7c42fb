import type {ElkExtendedEdge, ElkNode, ELK as Layouter} from 'elkjs/lib/elk-api'
import {arrowId, type ChartState, labelOf} from './model'

export interface Box {
  x: number
  y: number
  width: number
  height: number
}

export interface PlacedArrow {
  id: string
  triggers: string[]
  points: {x: number; y: number}[]
  label?: Box & {text: string}
}

/** Its children and arrows are placed relative to it. */
export interface PlacedState extends Box {
  id: string
  name: string
  /** `initial` is the dot that points at the first state, and `any` stands for each state of the box around it. */
  kind: 'state' | 'initial' | 'any'
  children: PlacedState[]
  arrows: PlacedArrow[]
}

// The diagram is set in a monospaced face, so a text's width is known without measuring it.
const nameWidth = (text: string): number => text.length * 7.2
const labelWidth = (text: string): number => text.length * 6

const initialId = ({id}: ChartState): string => `${id} initial`
const anyId = ({id}: ChartState): string => `${id} any`

const layoutOptions = {
  'elk.algorithm': 'layered',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.layered.cycleBreaking.strategy': 'MODEL_ORDER',
  'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '6',
  'elk.layered.spacing.edgeNodeBetweenLayers': '11',
  'elk.spacing.nodeNode': '10',
  'elk.spacing.edgeEdge': '7',
  'elk.spacing.edgeNode': '8',
  'elk.spacing.edgeLabel': '1',
  'elk.spacing.componentComponent': '10',
}

function toGraph(state: ChartState, labelled: boolean, regionDirection?: 'RIGHT' | 'DOWN'): ElkNode {
  if (!state.children.length) return {id: state.id, width: nameWidth(state.name) + 20, height: 28}
  const children = state.children.map((child) => toGraph(child, labelled))
  const edges = state.arrows.map((arrow): ElkExtendedEdge => {
    const text = labelOf(arrow)
    return {
      id: arrowId(arrow),
      sources: [arrow.from === state.id ? anyId(state) : arrow.from],
      targets: [arrow.to],
      labels: labelled && text ? [{text, width: labelWidth(text), height: 12}] : [],
    }
  })
  if (state.arrows.some(({from}) => from === state.id)) children.unshift({id: anyId(state), width: 32, height: 28})
  if (state.initial) {
    children.unshift({id: initialId(state), width: 7, height: 7})
    edges.unshift({id: `${initialId(state)} arrow`, sources: [initialId(state)], targets: [state.initial]})
  }
  return {
    id: state.id,
    children,
    edges,
    layoutOptions: {
      ...layoutOptions,
      'elk.layered.spacing.nodeNodeBetweenLayers': labelled ? '11' : '22',
      'elk.direction': regionDirection ?? 'RIGHT',
      'elk.padding': regionDirection ? '[top=4,left=2,bottom=4,right=2]' : '[top=26,left=10,bottom=10,right=10]',
    },
  }
}

const boxOf = ({x = 0, y = 0, width = 0, height = 0}: Partial<Box>): Box => ({x, y, width, height})

function toPlaced(node: ElkNode, state: ChartState): PlacedState {
  const children = (node.children ?? []).map((child): PlacedState => {
    const own = state.children.find(({id}) => id === child.id)
    if (own) return toPlaced(child, own)
    const kind = child.id === anyId(state) ? 'any' : 'initial'
    return {...boxOf(child), id: child.id, name: kind, kind, children: [], arrows: []}
  })
  const arrows = (node.edges ?? []).map(({id, sections = [], labels: [label] = []}) => ({
    id,
    triggers: state.arrows.find((arrow) => arrowId(arrow) === id)?.triggers ?? [],
    points: sections.flatMap(({startPoint, bendPoints = [], endPoint}) => [startPoint, ...bendPoints, endPoint]),
    label: label && {...boxOf(label), text: label.text ?? ''},
  }))
  return {...boxOf(node), id: state.id, name: state.name, kind: 'state', children, arrows}
}

let layouter: Promise<Layouter> | undefined
const placed = new Map<string, Promise<PlacedState>>()

/** How far a drawing may be scaled down to fit before its text is too small to read. */
const smallestScale = 0.8

async function arrange(region: ChartState, labelled: boolean, room: number): Promise<PlacedState> {
  layouter ??= import('elkjs/lib/elk.bundled.js').then(({default: Elk}) => new Elk())
  const elk = await layouter
  // ELK works on the main thread, so let keys in between regions.
  await new Promise((resolve) => setTimeout(resolve))
  const across = toPlaced(await elk.layout(toGraph(region, labelled, 'RIGHT')), region)
  if (across.width * smallestScale <= room) return across
  const down = toPlaced(await elk.layout(toGraph(region, labelled, 'DOWN')), region)
  return down.width < across.width ? down : across
}

/** Lays out one region, left to right where there is room for that, and remembers the result. */
export function layOut(region: ChartState, labelled: boolean, room: number): Promise<PlacedState> {
  const key = JSON.stringify([region, labelled, room])
  const result = placed.get(key) ?? arrange(region, labelled, room)
  placed.set(key, result)
  return result
}
