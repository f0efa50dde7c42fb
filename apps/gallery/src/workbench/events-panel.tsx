import type {ReactElement} from 'react'
import {Scroller} from '../shell/scroller'
import {Panel} from './panel'
import type {LoggedEvent} from './trace'

export function EventsPanel({events}: {events: LoggedEvent[]}): ReactElement {
  return (
    <Panel area="events" title="Events" tools={<span className="aside">newest first</span>}>
      <Scroller>
        {events.length ? (
          <ol>
            {events.map(({serial, type, detail, entered, count}) => (
              <li key={serial}>
                <b>{type}</b> {count > 1 && <span>×{count} </span>}
                <span>{detail}</span>
                {entered.length > 0 && <em>→ {entered.join(', ')}</em>}
              </li>
            ))}
          </ol>
        ) : (
          <p className="waiting">Each key, click and timer shows up here.</p>
        )}
      </Scroller>
    </Panel>
  )
}
