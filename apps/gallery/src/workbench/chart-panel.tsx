import {type ReactElement, useMemo, useState} from 'react'
import {regionsOf} from '../chart/from-machine'
import type {ChartState} from '../chart/model'
import {Statechart} from '../chart/statechart'
import {Panel} from './panel'
import type {TracedActor} from './trace'

/** The regions that move most come first, where they are in view together with the example. */
const leadingRegions = [
  'popup',
  'highlight',
  'text',
  'typeahead',
  'selection › choice',
  'selection › draft',
  'items',
  'tags',
]

const placeOf = ({name}: ChartState): number =>
  leadingRegions.includes(name) ? leadingRegions.indexOf(name) : leadingRegions.length

function ActorChart({actor, labelled}: {actor: TracedActor; labelled: boolean}): ReactElement {
  const {machine, active, taken, captions} = actor
  const regions = useMemo(() => regionsOf(machine).sort((a, b) => placeOf(a) - placeOf(b)), [machine])
  return <Statechart regions={regions} labelled={labelled} lit={new Set([...active, ...taken])} captions={captions} />
}

export function ChartPanel({actors}: {actors: TracedActor[]}): ReactElement {
  const [labelled, setLabelled] = useState(false)
  const tools = (
    <label className="toggle">
      <input type="checkbox" checked={labelled} onChange={() => setLabelled(!labelled)} />
      Label the arrows
    </label>
  )
  return (
    <Panel area="chart" title="Statechart" tools={tools}>
      <div className="charts">
        {!actors.length && <p className="waiting">The chart shows up here when a picker mounts.</p>}
        {/* A remote source's chart is the one to watch, so children come first. */}
        {actors.toReversed().map((actor) => (
          <ActorChart key={actor.machine.id} actor={actor} labelled={labelled} />
        ))}
      </div>
      <ul className="legend">
        <li className="legend-active">active state</li>
        <li className="legend-taken">last transition</li>
        <li className="legend-any">any state of the region</li>
      </ul>
    </Panel>
  )
}
