import {floating, useSelect} from '@detent/react'
import {useRef} from 'react'
import {countries} from '../data/countries'
import {CountryRow} from '../kit/country-row'
import type {ExampleProps} from '../kit/props'

function FloatingSelect({label, inspect}: {label: string} & ExampleProps) {
  const select = useSelect({items: countries, position: floating(), inspect})
  return (
    <div className="picker">
      <label {...select.getLabelProps()}>{label}</label>
      <button {...select.getToggleButtonProps()}>
        {select.selectedItem?.label ?? 'Choose a country'}
      </button>
      <ul {...select.getMenuProps()}>
        {select.rows.map((row) => (
          <li key={row.key} {...select.getRowProps(row)}>
            <CountryRow row={row} />
          </li>
        ))}
      </ul>
    </div>
  )
}

export default function TightPlaces({inspect}: ExampleProps) {
  const dialog = useRef<HTMLDialogElement>(null)
  return (
    <>
      <div className="clipped">
        <FloatingSelect label="Inside overflow: hidden" inspect={inspect} />
      </div>
      <div className="actions">
        <button type="button" onClick={() => dialog.current?.showModal()}>
          Open a dialog
        </button>
      </div>
      <dialog ref={dialog} aria-label="Destination">
        <FloatingSelect label="Inside a modal dialog" inspect={inspect} />
        <div className="actions">
          <button type="button" onClick={() => dialog.current?.close()}>
            Done
          </button>
        </div>
      </dialog>
    </>
  )
}
