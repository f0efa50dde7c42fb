import {useListbox} from 'detent/react'
import {enhanceSelect} from 'detent/vanilla'
import messages from 'detent/vanilla/locales/de'
import 'detent/vanilla/style.css'
import {createRoot} from 'react-dom/client'

function Picker() {
  const {getMenuProps, getRowProps, rows} = useListbox({items: ['Apple', 'Banana', 'Cherry']})
  const options = rows.map((row) => (
    <li key={row.key} {...getRowProps(row)}>
      {row.label}
    </li>
  ))
  return <ul {...getMenuProps({'aria-label': 'Fruit'})}>{options}</ul>
}

const app = document.getElementById('app')
if (app) createRoot(app).render(<Picker />)
enhanceSelect(document.querySelector('select'), {messages})
