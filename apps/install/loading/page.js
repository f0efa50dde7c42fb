// A select from each package that runs with no React. The page has no `process`, whether it is bundled or not.
import * as downshift from '@detent/downshift/preact'
import {recorder} from '@detent/inspect'
import {floating, useSelect} from '@detent/preact'
import {bindSelect} from '@detent/vanilla'
import {h, render} from 'preact'

const items = ['Apple', 'Cherry']
const add = () => document.body.appendChild(document.createElement('div'))
const inspect = recorder()

function Select({name, useBox}) {
  const box = useBox()
  const rows = box.isOpen ? items.map((item, index) => h('li', box.getItemProps({item, index}), item)) : []
  return [
    h('label', box.getLabelProps(), name),
    h('button', box.getToggleButtonProps(), box.selectedItem ?? 'Choose'),
    h('ul', box.getMenuProps(), rows),
  ]
}

render(h(Select, {name: 'preact', useBox: () => useSelect({items, position: floating(), inspect})}), add())
render(h(Select, {name: 'downshift', useBox: () => downshift.useSelect({items})}), add())

const root = add()
root.innerHTML = `<label data-part="label">vanilla</label>
  <button data-part="toggle-button"><span data-part="value">Choose</span></button><ul data-part="menu"></ul>`
bindSelect(root, {items})

// Development warns of a limit without `multiple`, and of getters that are never called.
function Mistaken() {
  useSelect({items, maxSelected: 2})
  downshift.useSelect({items})
}
render(h(Mistaken), add())
