import type {ReactElement} from 'react'
import type {PlacedArrow, PlacedState} from './layout'

/** The ids of the states that are active, and of the arrows that were last taken. */
export type Lit = ReadonlySet<string>

type Points = PlacedArrow['points']

const cornerRadius = 6
const flag = (on: boolean): '' | undefined => (on ? '' : undefined)

function towards(from: Points[number], to: Points[number]): string {
  const distance = Math.hypot(to.x - from.x, to.y - from.y) || 1
  const share = Math.min(cornerRadius / distance, 0.5)
  return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`
}

function roundedPath(points: Points): string {
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]]
    if (!before || !after) return `${before ? 'L' : 'M'}${point.x} ${point.y}`
    return `L${towards(point, before)}Q${point.x} ${point.y} ${towards(point, after)}`
  })
  return steps.join('')
}

function headTransform(points: Points): string | undefined {
  const [from, to] = points.slice(-2)
  if (!from || !to) return
  return `translate(${to.x} ${to.y}) rotate(${(Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI})`
}

function ArrowShape({arrow: {id, points, triggers, label}, lit}: {arrow: PlacedArrow; lit: Lit}): ReactElement {
  const path = roundedPath(points)
  return (
    <g className="arrow" data-arrow={id} data-taken={flag(lit.has(id))}>
      <title>{triggers.join('\n')}</title>
      <path className="arrow-reach" d={path} />
      <path className="arrow-line" d={path} />
      <path className="arrow-head" d="M0 0L-6 -3V3Z" transform={headTransform(points)} />
      {label && (
        <text x={label.x} y={label.y + label.height / 2}>
          {label.text}
        </text>
      )}
    </g>
  )
}

function Contents({state, lit}: {state: PlacedState; lit: Lit}): ReactElement {
  return (
    <>
      {state.arrows.map((arrow) => (
        <ArrowShape key={arrow.id} arrow={arrow} lit={lit} />
      ))}
      {state.children.map((child) => (
        <StateShape key={child.id} state={child} lit={lit} />
      ))}
    </>
  )
}

function StateShape({state, lit}: {state: PlacedState; lit: Lit}): ReactElement {
  const {id, kind, name, x, y, width, height, children} = state
  if (kind === 'initial') return <circle className="initial" cx={x + width / 2} cy={y + height / 2} r={width / 2} />
  const isBox = children.length > 0
  return (
    <g
      className={isBox ? 'box' : kind}
      data-state={id}
      data-active={flag(lit.has(id))}
      transform={`translate(${x} ${y})`}
    >
      <rect width={width} height={height} rx={8} />
      <text x={isBox ? 10 : width / 2} y={14}>
        {name}
      </text>
      <Contents state={state} lit={lit} />
    </g>
  )
}

const activeNamesIn = ({children}: PlacedState, lit: Lit): string[] =>
  children.filter(({id}) => lit.has(id)).flatMap((child) => [child.name, ...activeNamesIn(child, lit)])

/** One region of a statechart. */
export function Drawing({region, lit}: {region: PlacedState; lit: Lit}): ReactElement {
  const {name, width, height, children} = region
  const active = activeNamesIn(region, lit).join(', ')
  const all = children.flatMap((child) => (child.kind === 'state' ? [child.name] : [])).join(', ')
  return (
    <svg
      className="drawing"
      role="img"
      aria-label={active ? `${name} is ${active}` : `A diagram of the states ${all}`}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
    >
      <Contents state={region} lit={lit} />
    </svg>
  )
}
