import {createRequire} from 'node:module'
import Downshift, {useCombobox, useMultipleSelection, useSelect, useTagGroup} from '@detent/downshift/preact'
import {fireEvent, screen} from '@testing-library/dom'
import {build} from 'esbuild'
import {createRef, h, render} from 'preact'
import {useState} from 'preact/hooks'
import {act} from 'preact/test-utils'
import {afterEach, expect, test, vi} from 'vitest'

const items = ['Apple', 'Apricot', 'Banana']
const matching = (text: string) => items.filter((item) => item.toLowerCase().startsWith(text.toLowerCase()))
const show = (Widget, props = {}) => act(() => render(h(Widget, props), document.body))
const fire = (type: string, element: Element, init?) => act(() => void fireEvent[type](element, init))
const rows = (list, {getItemProps}) =>
  list.map((item, index) => h('li', {key: item, ...getItemProps({item, index})}, item))
const shown = () => screen.queryAllByRole('option').map(({textContent}) => textContent)

afterEach(() => {
  act(() => render(null, document.body))
  expect(console.error).not.toHaveBeenCalled()
})

test('useCombobox reads onInput, follows the keys, and closes on blur', () => {
  const onSelectedItemChange = vi.fn()
  const given = {}
  function Combobox() {
    const [text, setText] = useState('')
    const list = matching(text)
    const box = useCombobox({
      items: list,
      inputValue: text,
      onInputValueChange: ({inputValue}) => setText(inputValue),
      onSelectedItemChange,
    })
    given.input = box.getInputProps()
    return [h('input', given.input), h('ul', box.getMenuProps(), box.isOpen && rows(list, box))]
  }
  show(Combobox)
  const input = screen.getByRole('combobox')
  expect(['onInput' in given.input, 'onChange' in given.input]).toEqual([true, false])
  fire('input', input, {target: {value: 'ap'}})
  expect([shown(), document.activeElement]).toEqual([['Apple', 'Apricot'], input])
  fire('keyDown', input, {key: 'ArrowUp'})
  act(() => input.blur())
  expect([shown(), input.value]).toEqual([[], 'Apricot'])
  expect(onSelectedItemChange).toHaveBeenCalledOnce()
})

test('useCombobox keeps text of any type, and reports a highlight that follows its item', () => {
  const onHighlightedIndexChange = vi.fn()
  const texts = new Set()
  function Years({list = [1999, 2000], selectedItem}) {
    const itemToString = (year) => year ?? undefined
    const box = useCombobox({items: list, selectedItem, itemToString, onHighlightedIndexChange})
    texts.add(box.inputValue)
    return [h('input', box.getInputProps()), h('ul', box.getMenuProps(), box.isOpen && rows(list, box))]
  }
  for (const selectedItem of [1999, 2000, null]) show(Years, {selectedItem})
  expect([...texts]).toEqual([1999, 2000, undefined])
  fire('keyDown', screen.getByRole('combobox'), {key: 'ArrowDown'})
  show(Years, {selectedItem: null, list: [1998, 1999, 2000]})
  expect(onHighlightedIndexChange.mock.calls.map(([changes]) => changes.highlightedIndex)).toEqual([0, 1])
})

test('useSelect scrolls to the right row after the items change places', () => {
  const scrollIntoView = vi.fn()
  function Select({list}) {
    const select = useSelect({items: list, scrollIntoView, initialIsOpen: true})
    return [
      h('div', select.getToggleButtonProps(), select.selectedItem),
      h('ul', select.getMenuProps(), rows(list, select)),
    ]
  }
  show(Select, {list: items})
  show(Select, {list: items.toReversed()})
  fire('keyDown', screen.getByRole('combobox'), {key: 'End'})
  expect(scrollIntoView.mock.lastCall[0].textContent).toBe('Apple')
  fire('click', screen.getByText('Apricot'))
  expect(screen.getByRole('combobox').textContent).toBe('Apricot')
})

test('<Downshift> gives its root the root props, and picks', () => {
  const [onChange, root] = [vi.fn(), createRef()]
  const children = (helpers) =>
    h(
      'div',
      {ref: root},
      h('input', helpers.getInputProps()),
      h('ul', helpers.getMenuProps(), helpers.isOpen && rows(matching(helpers.inputValue), helpers)),
    )
  show(Downshift, {children, onChange})
  const input = screen.getByRole('textbox')
  fire('input', input, {target: {value: 'b'}})
  expect([shown(), root.current.getAttribute('aria-expanded')]).toEqual([['Banana'], 'true'])
  for (const key of ['ArrowDown', 'Enter']) fire('keyDown', input, {key})
  expect([input.value, onChange.mock.calls.length]).toEqual(['Banana', 1])
})

test.each([
  [
    'useTagGroup',
    () => {
      const group = useTagGroup({initialItems: items})
      const tags = group.items.map((item, index) => h('span', {key: item, ...group.getTagProps({index})}, item))
      return h('div', group.getTagGroupProps(), tags, h('input', {}))
    },
  ],
  [
    'useMultipleSelection',
    () => {
      const list = useMultipleSelection({initialSelectedItems: items})
      const tags = list.selectedItems.map((item, index) =>
        h('span', {key: item, ...list.getSelectedItemProps({index})}, item),
      )
      return h('div', {}, tags, h('input', list.getDropdownProps()))
    },
  ],
])('%s moves the focus on as tags are removed', (_, Widget) => {
  show(Widget)
  fire('click', screen.getByText('Apricot'))
  const focused = items.map(() => {
    fire('keyDown', document.activeElement, {key: 'Delete'})
    return document.activeElement.outerHTML.replace(/ .*?>/, '>')
  })
  expect(focused).toEqual(['<span>Banana</span>', '<span>Apple</span>', '<input>'])
})

test('the entry imports neither React nor preact/compat', async () => {
  const entry = createRequire(import.meta.url).resolve('../src/preact.ts')
  const {metafile} = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    external: ['react', 'preact'],
  })
  const imported = Object.values(metafile.outputs).flatMap(({imports}) => imports.map(({path}) => path))
  expect([...new Set(imported)].sort()).toEqual(['preact', 'preact/hooks'])
})
