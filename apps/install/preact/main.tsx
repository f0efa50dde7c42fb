/** @jsxImportSource preact */
import {useSelect} from '@detent/preact'
import {render} from 'preact'

function Picker() {
  const select = useSelect({items: ['Apple', 'Banana', 'Cherry']})
  return (
    <>
      <label {...select.getLabelProps()}>Fruit</label>
      <button {...select.getToggleButtonProps()}>{select.selectedItem ?? 'Choose'}</button>
      <ul {...select.getMenuProps()}>
        {select.items.map((item, index) => (
          <li key={item} {...select.getItemProps({item, index})}>
            {item}
          </li>
        ))}
      </ul>
    </>
  )
}

const app = document.getElementById('app')
if (app) render(<Picker />, app)
