import {type PageRequest, remote, useCombobox} from '@detent/react'
import {useState} from 'react'
import {Marked} from '../kit/marked'
import type {ExampleProps} from '../kit/props'
import {NetworkChoice} from './network-choice'
import {searchCities} from './search-cities'

export default function RemoteCities({inspect}: ExampleProps) {
  const [network, setNetwork] = useState('fast')
  const box = useCombobox({
    source: remote((request: PageRequest<number>) => searchCities(request, network)),
    inspect,
  })
  return (
    <>
      <NetworkChoice network={network} onChange={setNetwork} />
      <div className="picker">
        <label {...box.getLabelProps()}>City</label>
        <div className="field">
          <input {...box.getInputProps({placeholder: 'Type to search'})} />
          <button {...box.getToggleButtonProps()} />
        </div>
        <div {...box.getPopupProps()}>
          <ul {...box.getMenuProps()}>
            {box.rows.map((row) => (
              <li key={row.key} {...box.getRowProps(row)}>
                <Marked row={row} />
                <span className="detail">{row.kind === 'item' && row.item.country}</span>
              </li>
            ))}
          </ul>
          <p className="problem" hidden={box.status !== 'failed'}>
            The search failed.
            <button type="button" onClick={box.retry}>
              Try again
            </button>
          </p>
        </div>
      </div>
    </>
  )
}
