import {useListbox} from 'detent/react'
import {enhanceSelect} from 'detent/vanilla'
import messages from 'detent/vanilla/locales/de'
import 'detent/vanilla/style.css'
import * as detentVue from 'detent/vue'
import {createRoot} from 'react-dom/client'
import {mount} from 'svelte'
import {createApp, h} from 'vue'
import Berries from './berries.svelte'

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

function setup() {
  const list = detentVue.useListbox({items: ['Basil', 'Dill']})
  const options = () => list.rows.map((row) => h('li', list.getRowProps(row), row.label))
  return () => h('ul', list.getMenuProps({'aria-label': 'Herb'}), options())
}

createApp({setup}).mount(document.body.appendChild(document.createElement('div')))
mount(Berries, {target: document.body})
