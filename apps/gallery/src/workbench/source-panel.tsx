import {type ReactElement, useState} from 'react'
import type {Example} from '../examples/catalogue'
import {Code} from '../shell/code'
import type {Adapter} from './adapters'
import {Panel} from './panel'
import {sourcesOf} from './sources'

export function SourcePanel({example, adapter}: {example: Example; adapter: Adapter}): ReactElement {
  const files = sourcesOf(example, adapter)
  const [chosen, setChosen] = useState<string>()
  const file = files.find(({name}) => name === chosen) ?? files[0]
  const tabs = (
    <div className="files">
      {files.map(({name}) => (
        <button key={name} type="button" aria-pressed={name === file?.name} onClick={() => setChosen(name)}>
          {name}
        </button>
      ))}
    </div>
  )
  return (
    <Panel area="source" title="Source" tools={tabs}>
      {file && <Code key={file.name} text={file.text} language={file.name.slice(file.name.lastIndexOf('.') + 1)} />}
    </Panel>
  )
}
