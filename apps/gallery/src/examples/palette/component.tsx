import './palette.css'
import {commands, groupBy, matchText, useListbox} from '@detent/react'
import {useRef, useState} from 'react'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'
import {type Action, actions} from './actions'

export default function CommandPalette({inspect}: ExampleProps) {
  const dialog = useRef<HTMLDialogElement>(null)
  const [outcome, setOutcome] = useState('No command has run.')

  function run({label}: Action) {
    dialog.current?.close()
    setOutcome(`Ran “${label}”.`)
  }

  function open() {
    palette.reset()
    setOutcome('')
    dialog.current?.showModal()
  }

  const palette = useListbox({
    items: actions,
    filter: matchText({rank: true}),
    groups: groupBy((action) => action.group),
    features: [commands(run)],
    inspect,
  })
  return (
    <>
      <button type="button" className="launcher" aria-haspopup="dialog" onClick={open}>
        Open the command palette
      </button>
      <p className="note" role="status">
        {outcome}
      </p>
      <dialog ref={dialog} className="palette" aria-label="Command palette" closedby="any">
        <div className="picker">
          <label {...palette.getLabelProps()}>Command</label>
          <input {...palette.getInputProps({placeholder: 'Type a command'})} />
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
          <ul {...palette.getMenuProps()}>
            {palette.rows.map((row) => (
              <li key={row.key} {...palette.getRowProps(row)}>
                <Marked row={row} />
              </li>
            ))}
          </ul>
        </div>
      </dialog>
    </>
  )
}
