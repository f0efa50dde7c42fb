import './emails.css'
import {creatable, formField, HiddenSelect, useCombobox} from '@detent/react'
import {useId, useState} from 'react'
import type {ExampleProps} from '../kit/props'
import {firstAddresses, lockedAddress, send, toAddress} from './addresses'

export default function Recipients({inspect}: ExampleProps) {
  const [receipt, setReceipt] = useState('')
  const adviceId = useId()
  const box = useCombobox({
    items: [],
    multiple: true,
    create: creatable(toAddress, {separators: [',', ';', ' '], onLeave: true}),
    initialSelectedItems: firstAddresses,
    isItemLocked: (address) => address === lockedAddress,
    form: formField({name: 'to'}),
    messages: {create: (text) => `Add “${text}”`},
    inspect,
  })
  const problem = box.error instanceof Error ? box.error.message : ''
  return (
    <form
      className="recipients"
      onSubmit={(event) => {
        event.preventDefault()
        setReceipt(send(event.currentTarget))
      }}
    >
      <div className="picker">
        <label {...box.getLabelProps()}>Send the invoice to</label>
        <div id={adviceId} className="advice">
          <p className="problem" aria-live="polite">
            {problem}
          </p>
          <p>A comma or a space ends an address.</p>
        </div>
        <div {...box.getAnchorProps({className: 'field'})}>
          <div {...box.getTagGroupProps()}>
            {box.selectedItems.map((item, index) => (
              <span key={item} {...box.getTagProps({item, index})}>
                <span className="name">{item}</span>
                <button {...box.getTagRemoveProps({item, index})} />
              </span>
            ))}
            <input
              {...box.getInputProps({
                placeholder: 'Add an address',
                inputMode: 'email',
                autoCapitalize: 'none',
                'aria-describedby': adviceId,
                'aria-invalid': !!problem,
              })}
            />
          </div>
        </div>
        <HiddenSelect store={box.store} />
        <ul {...box.getMenuProps()}>
          {box.rows.map((row) => (
            <li key={row.key} {...box.getRowProps(row)}>
              <span className="name">{row.label}</span>
            </li>
          ))}
        </ul>
      </div>
      <div className="actions">
        <button type="submit">Send</button>
      </div>
      <p className="note" role="status">
        {receipt}
      </p>
    </form>
  )
}
