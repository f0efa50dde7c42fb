import * as downshift from '@detent/downshift'
import * as inPreact from '@detent/preact'
import * as inReact from '@detent/react'
import {bindSelect, creatable, remote} from '@detent/vanilla'
import * as preact from 'preact'
import {createElement as h, StrictMode, useState} from 'react'
import {createRoot} from 'react-dom/client'
import {recorder, stately} from '../../src'

const items = Array.from({length: 10_000}, (_, index) => `Item ${index}`)
const fruit = ['Apple', 'Apricot', 'Banana', 'Cherry']
const add = (tag) => document.body.appendChild(document.createElement(tag))
const unmounts = []
window.unmountAll = () => unmounts.map((unmount) => unmount())

function inStrictMode(component) {
  const root = createRoot(add('div'))
  root.render(h(StrictMode, null, h(component)))
  unmounts.push(() => root.unmount())
}

const select = (create, box, name) =>
  create('div', null, create('button', box.getToggleButtonProps({name}), name), create('ul', box.getMenuProps()))

function inspected(target) {
  const inspect = () => stately({url: '/receiver.html', ...target})
  const everything = {items, multiple: true, initialSelectedItems: items}
  inStrictMode(() => select(h, inReact.useSelect({...everything, id: 'react', inspect: inspect()}), 'react'))
  inStrictMode(() => select(h, downshift.useSelect({items, id: 'downshift', inspect: inspect()}), 'downshift'))
  const InPreact = () =>
    select(preact.h, inPreact.useSelect({...everything, id: 'preact', inspect: inspect()}), 'preact')
  const container = add('div')
  preact.render(preact.h(InPreact), container)
  unmounts.push(() => preact.render(null, container))
  const root = add('div')
  root.innerHTML = '<button data-part="toggle-button" name="vanilla">vanilla</button><ul data-part="menu"></ul>'
  unmounts.push(bindSelect(root, {items: fruit, id: 'vanilla', inspect: inspect()}).destroy)
}

const answerLater = (answer) => new Promise((resolve) => setTimeout(resolve, 20, answer))
const load = ({query}) =>
  answerLater({
    items: ['Lima', 'Lisbon', 'Oslo'].filter((label) => label.startsWith(query)).map((label) => ({id: label, label})),
  })

function recorded() {
  const tape = recorder()
  const charted = {}
  window.results = () => ({charted, recordings: {fruit: tape.recording('fruit'), cities: tape.recording('cities')}})
  const watch = (id) => (event) => {
    tape(event)
    if (event.type !== '@xstate.snapshot' || event.actorRef.id !== id) return
    charted[id] = [...(charted[id] ?? []), event.snapshot.value]
  }
  inStrictMode(() => {
    const [selectedItems, setSelectedItems] = useState([])
    const fruits = inReact.useSelect({id: 'fruit', items: [...fruit], inspect: watch('fruit')})
    const cities = inReact.useCombobox({
      id: 'cities',
      multiple: true,
      selectedItems,
      onSelectedItemsChange: (change) => setSelectedItems(change.selectedItems.filter(({id}) => id !== 'Lima')),
      source: remote(load, {debounce: 20}),
      create: creatable((label) => answerLater({id: 'new', label})),
      inspect: watch('cities'),
    })
    const rows = cities.rows.map((row) => h('li', {...cities.getRowProps(row), key: row.key}, row.label))
    const chosen = h('output', null, selectedItems.map(({label}) => label).join())
    const menu = h('ul', cities.getMenuProps(), rows)
    return h('div', null, select(h, fruits, 'fruit'), h('input', cities.getInputProps()), chosen, menu)
  })
}

window.scenes = {
  inFrame: () => inspected({iframe: add('iframe')}),
  inWindow: () => inspected({}),
  inPage() {
    window.received = []
    inspected({send: (message) => window.received.push(message)})
  },
  // The browser opens no window for a sandbox without `allow-popups`.
  async blocked() {
    const frame = Object.assign(add('iframe'), {sandbox: 'allow-scripts allow-same-origin', src: '/widgets.html'})
    await new Promise((resolve) => frame.addEventListener('load', () => frame.contentWindow.scenes && resolve()))
    frame.contentWindow.scenes.inWindow()
  },
  recorded,
}
