import {type ReactElement, useState, useSyncExternalStore} from 'react'
import type {Example} from '../examples/catalogue'
import {usePreference} from '../shell/preference'
import {Ticked} from '../shell/ticked'
import {type Adapter, adapterNames, adapters, adaptersOf} from './adapters'
import {AriaPanel} from './aria-panel'
import {ChartPanel} from './chart-panel'
import {EventsPanel} from './events-panel'
import {Panel} from './panel'
import {SourcePanel} from './source-panel'
import {Stage} from './stage'
import {createTrace, type Trace} from './trace'

function Inspector({trace, stage}: {trace: Trace; stage: Element | null}): ReactElement {
  const {actors, events} = useSyncExternalStore(trace.subscribe, trace.getView)
  return (
    <>
      <ChartPanel actors={actors} />
      <EventsPanel events={events} />
      <AriaPanel snapshot={actors[0]?.snapshot} stage={stage} />
    </>
  )
}

/** An example, live, with its source and all that `inspect` tells of it. */
export function Workbench({example}: {example: Example}): ReactElement {
  const [preferred, setPreferred] = usePreference('adapter')
  const offered = adaptersOf(example.slug)
  const adapter = offered.find((each) => each === preferred) ?? offered[0] ?? 'react'
  const [trace, setTrace] = useState(createTrace)
  const [root, setRoot] = useState<Element | null>(null)

  function switchTo(next: Adapter): void {
    setPreferred(next)
    setTrace(createTrace())
  }

  const adapterSwitch = (
    <div className="switch" role="radiogroup" aria-label="Adapter">
      {adapters.map((each) => (
        <label key={each}>
          <input
            type="radio"
            name="adapter"
            checked={each === adapter}
            disabled={!offered.includes(each)}
            onChange={() => switchTo(each)}
          />
          {adapterNames[each]}
        </label>
      ))}
    </div>
  )

  return (
    <div className={example.isWide ? 'workbench wide' : 'workbench'} ref={setRoot}>
      <Panel area="live" title="Live" tools={adapterSwitch}>
        <Stage slug={example.slug} adapter={adapter} inspect={trace.inspect} />
        <p className="hint">
          <Ticked text={example.hint} as="kbd" />
        </p>
      </Panel>
      <SourcePanel example={example} adapter={adapter} />
      <Inspector trace={trace} stage={root} />
    </div>
  )
}
