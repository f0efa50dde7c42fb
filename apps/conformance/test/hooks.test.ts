import * as preactDetent from '@detent/preact'
import * as reactDetent from '@detent/react'
import * as preact from 'preact'
import * as preactHooks from 'preact/hooks'
import * as react from 'react'
import {flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import {afterEach, describe, expect, test, vi} from 'vitest'
import {click, press} from '#person'
import {fruit, mountWith, takeWarnings} from '../support/mount'
import {settle, wait} from '../support/settle'

function renderInReact(element, container) {
  const root = createRoot(container)
  flushSync(() => root.render(element))
  return () => root.unmount()
}

function renderInPreact(element, container) {
  preact.render(element, container)
  return () => preact.render(null, container)
}

const frameworks = {
  react: {...reactDetent, h: react.createElement, hooks: react, render: renderInReact},
  preact: {...preactDetent, h: preact.h, hooks: preactHooks, render: renderInPreact},
}

const unmounts = []
afterEach(() => {
  for (const unmount of unmounts.splice(0)) unmount()
})

describe.each(Object.keys(frameworks))('The hooks of %s', (adapter) => {
  const {h, hooks, render, useCombobox, useSelect} = frameworks[adapter]

  /** Renders a combobox whose input and menu take these props. */
  function show(draw, optionsOf = () => ({items: fruit})) {
    const container = document.body.appendChild(document.createElement('div'))
    const Widget = () => h('div', null, ...draw(useCombobox(optionsOf())))
    unmounts.push(render(h(Widget), container))
    container.querySelector('input')?.focus()
    return container
  }
  const menuOf = (box) =>
    h(
      'ul',
      box.getMenuProps(),
      box.rows.map((row) => h('li', {...box.getRowProps(row), key: row.key}, row.label)),
    )
  const active = (container) => container.querySelector('[data-highlighted]')?.textContent

  test('take Left to the last tag that is drawn, and keep the keys among those', async () => {
    const items = ['A', 'B', 'C', 'D', 'E']
    const tagsOf = (box) =>
      box.selectedItems
        .slice(0, 2)
        .map((item, index) => h('span', {...box.getTagProps({item, index}), key: item}, item))
    show(
      (box) => [
        h('div', box.getTagGroupProps(), tagsOf(box)),
        h('input', box.getInputProps({'aria-label': 'Letter'})),
        menuOf(box),
      ],
      () => ({items, multiple: true, initialSelectedItems: items}),
    )
    const visited = []
    for (const key of ['Left', 'Left', 'Right', 'Right']) {
      await press(`{Arrow${key}}`)
      visited.push(document.activeElement.textContent || document.activeElement.localName)
    }
    expect(visited).toEqual(['B', 'A', 'B', 'input'])
  })

  test('follow the id that any getter is given', async () => {
    const container = show((box) => [
      h('label', box.getLabelProps({id: 'my-label'}), 'Fruit'),
      h('input', box.getInputProps({id: 'my-input'})),
      h(
        'ul',
        box.getMenuProps({id: 'my-menu'}),
        box.rows.map((row) => h('li', {...box.getRowProps(row, {id: `my-${row.label}`}), key: row.key}, row.label)),
      ),
    ])
    await press('{ArrowDown}{ArrowDown}')
    const read = (selector, name) => container.querySelector(selector).getAttribute(name)
    expect([
      read('label', 'for'),
      read('input', 'aria-controls'),
      read('input', 'aria-activedescendant'),
      read('ul', 'aria-labelledby'),
    ]).toEqual(['my-input', 'my-menu', 'my-Apricot', 'my-label'])
  })

  test('render two memoised rows for a move of the highlight among 1,000', async () => {
    const onRowRender = vi.fn()
    const items = Array.from({length: 1000}, (_, index) => index)
    const box = mountWith(
      adapter,
      'combobox',
      {items, itemToString: (item) => `${item}`},
      {memoRows: true, onRowRender},
    )
    await box.focus()
    await press('{ArrowDown}')
    await box.set({items: [...items], itemToString: (item) => `${item}`, isItemDisabled: () => false})
    expect(onRowRender).toHaveBeenCalledTimes(1000)
    onRowRender.mockClear()
    await press('{ArrowDown}')
    expect(onRowRender.mock.calls.map(([row]) => row.item).sort()).toEqual([0, 1])
    await box.set({isItemDisabled: (item) => item === 5})
    expect(box.row('5').getAttribute('aria-disabled')).toBe('true')
  })

  test("run the caller's handler first, which can skip theirs", async () => {
    const onKeyDown = (event) => Object.assign(event, {preventDetentDefault: event.key === 'ArrowUp'})
    const container = show((box) => [h('input', box.getInputProps({onKeyDown, placeholder: 'Fruit'})), menuOf(box)])
    await press('{ArrowDown}{ArrowUp}')
    expect([active(container), container.querySelector('input').placeholder]).toEqual(['Apple', 'Fruit'])
  })

  test("feed the caller's refs once, and run a ref's clean-up", async () => {
    const [object, cleanUp] = [{current: null}, vi.fn()]
    const callback = vi.fn(() => cleanUp)
    const container = show((box) => [
      h('input', box.getInputProps({ref: object})),
      h('ul', box.getMenuProps({ref: callback})),
    ])
    await press('{ArrowDown}')
    expect([object.current, callback.mock.calls]).toEqual([
      container.querySelector('input'),
      [[container.querySelector('ul')]],
    ])
    unmounts.pop()()
    expect([object.current, cleanUp.mock.calls.length]).toEqual([null, 1])
  })

  test('draw with items.map, by item or by index', async () => {
    const container = show((box) => [
      h('input', box.getInputProps()),
      h(
        'ul',
        box.getMenuProps(),
        box.items.map((item, index) => h('li', {...box.getItemProps(index % 2 ? {item} : {index}), key: item}, item)),
      ),
    ])
    await press('{ArrowDown}')
    await click(container.querySelectorAll('li')[3])
    expect(container.querySelector('input').value).toBe('Cherry')
  })

  test('do not loop on items, selections and features that are new on each render', async () => {
    const optionsOf = vi.fn(() => ({
      items: fruit.map((label, id) => ({id, label})),
      selectedItem: {id: 1, label: 'Apricot'},
      filter: frameworks[adapter].matchText(),
      groups: frameworks[adapter].groupBy((item) => item.label[0]),
    }))
    const container = show((box) => [h('input', box.getInputProps({'aria-label': 'Fruit'})), menuOf(box)], optionsOf)
    await press('{ArrowDown}')
    optionsOf.mockClear()
    await press('{ArrowDown}')
    expect([active(container), optionsOf.mock.calls.length]).toEqual(['Banana', 1])
  })

  test('never render a value that the parent has refused or replaced', async () => {
    const seen = new Set()
    const container = document.body.appendChild(document.createElement('div'))
    function Parent() {
      const [selectedItem, select] = hooks.useState('Apple')
      const box = useCombobox({items: fruit, selectedItem, onSelectedItemChange: () => select('Cherry')})
      seen.add(`${selectedItem} ${box.selectedItem} ${box.inputValue}`)
      return h('div', null, h('input', box.getInputProps()), menuOf(box))
    }
    unmounts.push(render(h(Parent), container))
    container.querySelector('input').focus()
    await press('{ArrowDown}{ArrowDown}{Enter}')
    expect([...seen]).toEqual(['Apple Apple Apple', 'Cherry Cherry Cherry'])
  })

  test('say that the count may grow while a search is still running', async () => {
    const search = {found: [0], done: false, advance() {}, rangesIn: () => []}
    const filter = {signature: 'in slices', createIndex: () => ({prepare: () => false, search: () => search})}
    const box = mountWith(adapter, 'combobox', {filter})
    await box.focus()
    await press('a')
    expect([box.api.isSearching, box.api.rowCount]).toEqual([true, 1])
    Object.assign(search, {found: [0, 1], done: true})
    await box.call((api) => api.store.send({type: 'search.progress'}))
    expect([box.api.isSearching, box.api.rowCount]).toEqual([false, 2])
  })

  test('give two roots on one page different ids', async () => {
    const draw = (box) => [h('label', box.getLabelProps(), 'Fruit'), h('input', box.getInputProps()), menuOf(box)]
    show(draw)
    show(draw)
    await settle()
    expect(new Set([...document.querySelectorAll('body [id]')].map(({id}) => id)).size).toBe(6)
  })

  test('warn once of a getter that is never called', async () => {
    show((box) => [h('input', box.getInputProps())])
    await press('{ArrowDown}')
    await expect.poll(() => console.warn).toHaveBeenCalled()
    await press('{ArrowDown}')
    expect(takeWarnings()).toEqual([expect.stringMatching(/`getMenuProps` was never called/)])
  })

  test('warn of a ref that never arrives', async () => {
    show((box) => [h('input', {...box.getInputProps(), ref: null}), menuOf(box)])
    await settle()
    expect(takeWarnings()).toEqual([expect.stringMatching(/ref from `getInputProps` never reached/)])
  })

  test('warn of over 5,000 rows without windowing', () => {
    const items = Array.from({length: 5001}, (_, index) => index)
    show(
      (box) => [h('input', box.getInputProps()), h('ul', box.getMenuProps(), box.rows.length)],
      () => ({items, isOpen: true}),
    )
    expect(takeWarnings()).toEqual([expect.stringMatching(/5,000 rows.*windowed/)])
  })

  test('focus a search field that mounts late, without a warning', async () => {
    const container = document.body.appendChild(document.createElement('div'))
    function LatePopup({box}) {
      const [isReady, setReady] = hooks.useState(false)
      hooks.useEffect(() => void wait(20).then(() => setReady(true)), [])
      return isReady ? h('div', box.getPopupProps(), h('input', box.getInputProps()), menuOf(box)) : null
    }
    function Select() {
      const box = useSelect({items: fruit, filter: () => true})
      return h('div', null, h('button', box.getToggleButtonProps(), 'Choose'), box.isOpen && h(LatePopup, {box}))
    }
    unmounts.push(render(h(Select), container))
    await click(container.querySelector('button'))
    await expect.poll(() => document.activeElement.tagName).toBe('INPUT')
    await click(container.querySelector('li'))
    expect(document.activeElement.tagName).toBe('BUTTON')
  })
})

test('in React, a memoised row keeps up with its owner though the change is made in a transition', async () => {
  const container = document.body.appendChild(document.createElement('div'))
  const h = react.createElement
  const Row = react.memo(({store, row}) => h('li', reactDetent.useRow(store, row).props, row.label))
  let box
  function List() {
    box = reactDetent.useListbox({items: fruit})
    const rows = box.rows.map((row) => h(Row, {key: row.key, store: box.store, row}))
    return h('ul', box.getMenuProps({'aria-label': 'Fruit'}), rows)
  }
  unmounts.push(renderInReact(h(List), container))
  await settle()
  react.startTransition(() => box.setHighlightedIndex(2))
  // React renders the owner in a microtask, and a transition no sooner than the next task.
  await Promise.resolve()
  const active = container.querySelector('ul').getAttribute('aria-activedescendant')
  expect([document.getElementById(active)?.textContent, container.querySelector('[data-highlighted]')?.id]).toEqual([
    'Banana',
    active,
  ])
})
