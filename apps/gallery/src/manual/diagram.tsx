import {type ReactElement, useMemo} from 'react'
import {readMermaid} from '../chart/from-mermaid'
import {Statechart} from '../chart/statechart'
import {Code} from '../shell/code'
import {Scroller} from '../shell/scroller'

/** A Mermaid fence: drawn if it is one of the charts, and otherwise shown as it is written. */
export function Diagram({text}: {text: string}): ReactElement {
  const chart = useMemo(() => readMermaid(text), [text])
  if (!chart?.regions.length) return <Code text={text} language="text" />
  return (
    <div className="diagram">
      <Statechart regions={chart.regions} labelled />
      <details>
        <summary>Every transition, with its guard and actions</summary>
        <Scroller>
          <table>
            <thead>
              <tr>
                <th>From</th>
                <th>To</th>
                <th>Event [guard] / actions</th>
              </tr>
            </thead>
            <tbody>
              {chart.transitions.map(({from, to, label}) => (
                <tr key={`${from} ${to} ${label}`}>
                  <td>{from}</td>
                  <td>{to ?? '(stays)'}</td>
                  <td>{label}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </Scroller>
      </details>
    </div>
  )
}
