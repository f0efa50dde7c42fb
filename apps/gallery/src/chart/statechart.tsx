import {type ReactElement, useCallback} from 'react'
import {useLoaded} from '../shell/use-loaded'
import {Drawing, type Lit} from './drawing'
import {layOut} from './layout'
import type {ChartState} from './model'

interface StatechartProps {
  regions: ChartState[]
  /** Whether each arrow names its first trigger. Unlabelled, a whole chart fits one screen. */
  labelled: boolean
  lit?: Lit
  /** By a region's id, what last moved it. */
  captions?: ReadonlyMap<string, string>
}

/** The page's column, less the margins around a region. */
const roomForARegion = (): number => Math.min(innerWidth - 72, 740)

const nothing: Lit = new Set()

/** A chart drawn region by region: one drawing of them all would be too large to read. */
export function Statechart({regions, labelled, lit = nothing, captions}: StatechartProps): ReactElement {
  const layOutAll = useCallback(
    () => Promise.all(regions.map((each) => layOut(each, labelled, roomForARegion()))),
    [regions, labelled],
  )
  const {value: placed, error} = useLoaded(layOutAll)
  if (!placed) return <p className="waiting">{error ? `The chart could not be drawn. ${error}` : 'Drawing…'}</p>
  return (
    <div className="statechart">
      {placed.map((region) => (
        <figure key={region.id} className="region">
          <figcaption>
            <b>{region.name}</b>
            <span>{captions?.get(region.id)}</span>
          </figcaption>
          <Drawing region={region} lit={lit} />
        </figure>
      ))}
    </div>
  )
}
