import {createRequire} from 'node:module'
import {animated, formField, grid, matchText, mentions, remote, tree, useCombobox} from '@detent/react'
import {hydrate, render} from 'preact'
import {renderToString as renderPreactToString} from 'preact-render-to-string'
import * as React from 'react'
import {flushSync} from 'react-dom'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {press} from '#person'
import {preactWidget} from '../support/adapter-preact'
import {reactWidget} from '../support/adapter-react'
import {fruit} from '../support/mount'
import {childrenOf, places} from '../support/places'
import {settle} from '../support/settle'

const h = React.createElement
const props = (options) => ({kind: 'combobox', options: {items: fruit, ...options}, markup: {}, onView() {}})
const addForm = () => document.body.appendChild(document.createElement('form'))

/** React 18 warns of layout effects here, because this "server" has a window. A real one has none. */
const takeServerErrors = () =>
  console.error.mock.calls.splice(0).filter(([message]) => !/useLayoutEffect does nothing/.test(message))

function show(element) {
  const container = addForm()
  const root = createRoot(container)
  onTestFinished(() => root.unmount())
  const update = (next) => settle(flushSync(() => root.render(next)))
  update(element)
  return {container, update, input: container.querySelector('input')}
}

describe.each([
  ['React', () => reactWidget, renderToString, (element, container) => hydrateRoot(container, element)],
  [
    'Preact',
    () => preactWidget,
    renderPreactToString,
    (element, container) => hydrate(element, container) ?? {unmount: () => render(null, container)},
  ],
])('Rendered on a server by %s, a combobox', (_, widget, toHtml, hydrateIn) => {
  test.each([
    ['is listed', fruit, 'Banana'],
    ['is yet to come', [], ''],
  ])('has the key in its form where the item %s, and resolves nothing', (_, items, text) => {
    const resolve = vi.fn()
    const source = remote(async () => ({items: []}), {resolve})
    const container = addForm()
    container.innerHTML = toHtml(
      widget()(props({items, source, selectedKey: 'Banana', form: formField({name: 'fruit'})})),
    )
    expect(takeServerErrors()).toEqual([])
    expect([container.querySelector('input').value, container.querySelector('option[selected]').value]).toEqual([
      text,
      'Banana',
    ])
    expect(resolve).not.toHaveBeenCalled()
  })

  test.each([false, true])('is the same with `animated()` as without, when open is %s', (initialIsOpen) => {
    const draw = (features) => toHtml(widget()(props({initialIsOpen, features})))
    expect(draw([animated()])).toBe(draw([]))
    expect(takeServerErrors()).toEqual([])
  })

  test.each([
    [
      'a tree',
      {items: places, features: [tree({children: childrenOf})], initialSelectedKey: 'rome', initialIsOpen: true},
      {},
      '[role=treeitem][aria-level="3"][aria-selected=true]',
      'Rome',
    ],
    [
      'a grid',
      {features: [grid({columns: 3})], initialIsOpen: true},
      {lines: true},
      '[aria-rowindex="2"] [role=gridcell]',
      'Cherry',
    ],
    [
      'mentions',
      {features: [mentions({triggers: ['@']})], initialInputValue: 'Hi @A'},
      {textarea: true},
      'textarea:not([role])',
      'Hi @A',
    ],
  ])('with %s is whole in the HTML, and hydrates without a word', async (_, options, markup, selector, text) => {
    const element = () => widget()({...props(options), markup})
    const container = addForm()
    container.innerHTML = toHtml(element())
    expect([takeServerErrors(), container.querySelector(selector).textContent]).toEqual([[], text])
    const drawn = container.querySelector(selector)
    const root = hydrateIn(element(), container)
    onTestFinished(() => root.unmount())
    await settle()
    expect(container.querySelector(selector)).toBe(drawn)
  })

  test('has its text and form value in the HTML, and hydrates without a word', async () => {
    const element = () =>
      widget()(props({filter: matchText(), initialSelectedItem: 'Banana', form: formField({name: 'fruit'})}))
    const container = addForm()
    container.innerHTML = toHtml(element())
    expect(takeServerErrors()).toEqual([])
    const input = container.querySelector('input')
    expect([input.value, container.querySelector('option[selected]').value]).toEqual(['Banana', 'Banana'])
    const {id} = input
    const root = hydrateIn(element(), container)
    onTestFinished(() => root.unmount())
    await settle()
    input.focus()
    await press('{ArrowDown}{ArrowDown}{Enter}')
    expect([input.id, input.value, new FormData(container).get('fruit')]).toEqual([id, 'Cherry', 'Cherry'])
  })
})

describe('In React, a combobox', () => {
  test('under StrictMode fires each callback once, loads once, and is one actor to an inspector', async () => {
    const [onSelectedItemChange, inspect, load] = [vi.fn(), vi.fn(), vi.fn(async () => ({items: fruit}))]
    const {input} = show(
      h(
        React.StrictMode,
        null,
        reactWidget(props({items: [], source: remote(load), onSelectedItemChange, inspect, id: 'fruit'})),
      ),
    )
    input.focus()
    await press('{ArrowDown}')
    await press('{ArrowDown}{Enter}')
    expect([input.value, onSelectedItemChange.mock.calls.length, load.mock.calls.length]).toEqual(['Apple', 1, 1])
    expect(
      inspect.mock.calls.filter(([{type, actorRef}]) => type === '@xstate.actor' && actorRef.id === 'fruit'),
    ).toHaveLength(1)
  })

  test.runIf(React.Activity)('keeps its state while an Activity hides it', async () => {
    const inActivity = (mode) => h(React.Activity, {mode}, reactWidget(props()))
    const {input, update} = show(inActivity('visible'))
    input.focus()
    await press('{ArrowDown}{Enter}')
    await update(inActivity('hidden'))
    await update(inActivity('visible'))
    input.focus()
    await press('{ArrowDown}{ArrowDown}{Enter}')
    expect(input.value).toBe('Apricot')
  })

  test('opens on autoFocus, which comes before any effect', async () => {
    const {input} = show(reactWidget({...props({openOnFocus: true}), markup: {attributes: {autoFocus: true}}}))
    await settle()
    expect(input.getAttribute('aria-expanded')).toBe('true')
  })

  test('is untouched by the options of a render that is suspended', async () => {
    const Suspender = ({when}) => {
      if (when) throw new Promise(() => {})
    }
    let setItems
    function Parent() {
      const [items, set] = React.useState(fruit)
      setItems = set
      return h(React.Suspense, null, reactWidget(props({items})), h(Suspender, {when: items !== fruit}))
    }
    const {input} = show(h(Parent))
    await settle(React.startTransition(() => setItems(['Fig'])))
    input.focus()
    await press('{ArrowDown}{Enter}')
    expect(input.value).toBe('Apple')
  })

  test('works in a component that the React Compiler has memoised', async () => {
    const require = createRequire(import.meta.url)
    const source = `function Picker({items}) {
      const box = useCombobox({items})
      return <div>
        <input {...box.getInputProps()} />
        <ul {...box.getMenuProps()}>{box.rows.map((row) => <li key={row.key} {...box.getRowProps(row)}>{row.label}</li>)}</ul>
      </div>
    }`
    const plugins = [
      require('babel-plugin-react-compiler'),
      [require('@babel/plugin-transform-react-jsx'), {runtime: 'classic'}],
    ]
    const {code} = require('@babel/core').transformSync(source, {plugins, filename: 'picker.jsx', configFile: false})
    expect(code).toContain('$[0]')
    // The compiler's runtime is one hook that keeps an array; this one is the same for React 18 and 19.
    const useCache = (size) => React.useState(() => new Array(size).fill(Symbol.for('react.memo_cache_sentinel')))[0]
    const Picker = new Function('React', 'useCombobox', '_c', `${code.replace(/^import .*/gm, '')}; return Picker`)(
      React,
      useCombobox,
      useCache,
    )
    const {container, input} = show(h(Picker, {items: fruit}))
    input.focus()
    await press('{ArrowDown}')
    await press('{ArrowDown}')
    expect(container.querySelector('[data-highlighted]').textContent).toBe('Apricot')
    await press('{Enter}')
    expect([input.value, container.querySelector('li')]).toEqual(['Apricot', null])
  })
})
