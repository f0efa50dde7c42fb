import {useCombobox} from 'downshift'
import * as eight from 'kit-on-eight'
import * as nine from 'kit-on-nine'
import * as peer from 'kit-with-peer'
import {createRoot} from 'react-dom/client'

const items = ['Apple', 'Banana', 'Cherry']

function Picker({name, useBox}: {name: string; useBox: typeof useCombobox}) {
  const inspect = () => document.body.classList.add(name)
  const {isOpen, getLabelProps, getInputProps, getMenuProps, getItemProps} = useBox({items, inspect})
  const options = items.map((item, index) => (
    <li key={item} {...getItemProps({item, index})}>
      {item}
    </li>
  ))
  return (
    <div>
      <label {...getLabelProps()}>{name}</label>
      <input {...getInputProps()} />
      <ul {...getMenuProps()}>{isOpen && options}</ul>
    </div>
  )
}

// Downshift 8 has types of its own, and ignores `inspect`.
const useEight = eight.useCombobox as unknown as typeof useCombobox

const app = document.getElementById('app')
if (app) {
  createRoot(app).render(
    <>
      <Picker name="Own" useBox={useCombobox} />
      <Picker name="Nine" useBox={nine.useCombobox} />
      <Picker name="Peer" useBox={peer.useCombobox} />
      <Picker name="Eight" useBox={useEight} />
    </>,
  )
}
