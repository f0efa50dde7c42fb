import {matchText, useCombobox} from '@detent/react'
import messages from '@detent/react/locales/de'
import {createRoot} from 'react-dom/client'

function Picker() {
  const box = useCombobox({items: ['Apple', 'Banana', 'Cherry'], filter: matchText(), messages})
  return (
    <>
      <label {...box.getLabelProps()}>Fruit</label>
      <input {...box.getInputProps()} />
      <button {...box.getToggleButtonProps()}>▾</button>
      <ul {...box.getMenuProps()}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row)}>
            {row.label}
          </li>
        ))}
      </ul>
    </>
  )
}

const app = document.getElementById('app')
if (app) createRoot(app).render(<Picker />)
