import {useCombobox} from 'downshift'
import {createRoot} from 'react-dom/client'

const items = ['Apple', 'Banana', 'Cherry']

function Picker() {
  const {isOpen, getLabelProps, getInputProps, getMenuProps, getItemProps} = useCombobox({items})
  const options = items.map((item, index) => (
    <li key={item} {...getItemProps({item, index})}>
      {item}
    </li>
  ))
  return (
    <div>
      <label {...getLabelProps()}>Fruit</label>
      <input {...getInputProps()} />
      <ul {...getMenuProps()}>{isOpen && options}</ul>
    </div>
  )
}

const app = document.getElementById('app')
if (app) createRoot(app).render(<Picker />)
