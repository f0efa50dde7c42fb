import {useEffect, useRef, useState} from 'react'
import {type Entry, valuesIn, watchForm} from './ledger'

export function LedgerTable({saves}: {saves: FormData[]}) {
  const table = useRef<HTMLTableElement>(null)
  const [entries, setEntries] = useState<Entry[]>([])
  useEffect(() => {
    const form = table.current?.closest('form')
    return form ? watchForm(form, setEntries) : undefined
  }, [])
  return (
    <table className="ledger" ref={table}>
      <thead>
        <tr>
          <th scope="col">Field</th>
          <th scope="col">Shown</th>
          <th scope="col">Would be sent</th>
          <th scope="col">Last saved</th>
        </tr>
      </thead>
      <tbody>
        {entries.map(({name, shown, sent}) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{shown}</td>
            <td>{sent}</td>
            <td>{valuesIn(saves.at(-1), name)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  )
}
