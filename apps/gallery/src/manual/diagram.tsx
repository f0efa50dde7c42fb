import {type ReactElement, useMemo} from 'react'
import {regionsFromMermaid} from '../chart/from-mermaid'
import {Statechart} from '../chart/statechart'
import {Code} from '../shell/code'

/** A Mermaid fence: drawn if it is one of the charts, and otherwise shown as it is written. */
export function Diagram({text}: {text: string}): ReactElement {
  const regions = useMemo(() => regionsFromMermaid(text), [text])
  const source = <Code text={text} language="text" />
  if (!regions.length) return source
  return (
    <div className="diagram">
      <Statechart regions={regions} labelled />
      <details>
        <summary>Every transition, with its guard and actions</summary>
        {source}
      </details>
    </div>
  )
}
