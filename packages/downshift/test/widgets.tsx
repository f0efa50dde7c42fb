import * as detent from '@detent/downshift'
import {act, fireEvent, render, screen} from '@testing-library/react'
import * as downshift from 'downshift'
import {StrictMode} from 'react'
import {vi} from 'vitest'

export {detent, downshift}

/** A test that runs on both packages shows that it reads Downshift rightly, and that Detent does the same. */
export const packages = [
  {name: 'downshift', library: downshift},
  {name: 'detent', library: detent},
]
export const pickerHooks = packages.flatMap(({name, library}) =>
  ['useSelect', 'useCombobox'].map((hook) => ({name: `${name} ${hook}`, library, hook, useHook: library[hook]})),
)

export const items = ['Apple', 'Apricot', 'Banana', 'Cherry']

export const wait = (ms: number) => act(() => void vi.advanceTimersByTime(ms))
export const errors = () => vi.mocked(console.error).mock.calls.map(([message]) => String(message))
export const status = () => document.getElementById('a11y-status-message')
export const control = () => screen.queryByRole('textbox') ?? screen.getByRole('combobox')
export const option = (index: number) => screen.getAllByRole('option')[index]
export const type = (value: string) => fireEvent.change(control(), {target: {value}})
/** An edit that leaves this text, with the caret inside it. */
export function typeAt(caret: number, text: string) {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(control(), text)
  control().setSelectionRange(caret, caret)
  fireEvent.input(control())
}
export function press(...keys: string[]) {
  for (const key of keys) fireEvent.keyDown(control(), {key})
}

/** An `environment` with nothing but what Downshift documents. */
export function stubEnvironment() {
  return {
    addEventListener: vi.fn(),
    removeEventListener: vi.fn(),
    Node,
    document: {
      createElement: vi.fn(() => ({setAttribute: vi.fn(), style: {}, remove: vi.fn()})),
      getElementById: vi.fn(() => null),
      activeElement: {},
      body: {appendChild: vi.fn()},
    },
  }
}

const labelOf = (props, item) => (props.itemToString ?? String)(item)

export function Picker({useHook, view = {}, ...props}) {
  const picker = useHook({items, ...props})
  view.current = picker
  view.renders = (view.renders ?? 0) + 1
  return (
    <div>
      {picker.getInputProps && <input {...picker.getInputProps()} />}
      <div data-testid="toggle" {...picker.getToggleButtonProps()} />
      <ul {...picker.getMenuProps()}>
        {picker.isOpen &&
          (props.items ?? items).map((item, index) => {
            const itemProps = picker.getItemProps({item, index})
            return (
              <li key={itemProps.id} {...itemProps}>
                {labelOf(props, item)}
              </li>
            )
          })}
      </ul>
    </div>
  )
}

export function Legacy({library: {default: Downshift}, view = {}, items: list = items, ...props}) {
  const draw = (helpers) => {
    view.current = helpers
    view.renders = (view.renders ?? 0) + 1
    return (
      <div>
        <input {...helpers.getInputProps()} />
        <button data-testid="toggle" {...helpers.getToggleButtonProps()} />
        <ul {...helpers.getMenuProps()}>
          {helpers.isOpen &&
            list.map((item, index) => {
              const itemProps = helpers.getItemProps({item, index})
              return (
                <li key={itemProps.id} {...itemProps}>
                  {labelOf(props, item)}
                </li>
              )
            })}
        </ul>
      </div>
    )
  }
  return <Downshift {...props}>{draw}</Downshift>
}

export function Selection({library, view = {}, ...props}) {
  const selection = library.useMultipleSelection({initialSelectedItems: items, ...props})
  view.current = selection
  return (
    <div>
      {selection.selectedItems.map((selectedItem, index) => (
        <span key={selectedItem} {...selection.getSelectedItemProps({selectedItem, index})}>
          {selectedItem}
        </span>
      ))}
      <input {...selection.getDropdownProps()} />
    </div>
  )
}

export function Tags({library, view = {}, withInput = true, ...props}) {
  const group = library.useTagGroup({initialItems: items, ...props})
  view.current = group
  return (
    <div>
      <div {...group.getTagGroupProps()}>
        {group.items.map((item, index) => {
          const tagProps = group.getTagProps({index})
          return (
            <span key={`${item}${group.items.indexOf(item) === index}`} {...tagProps}>
              {item}
            </span>
          )
        })}
      </div>
      {withInput && <input />}
    </div>
  )
}

/** Renders one of the widgets above. `current` is what its hook or render prop last gave. */
export function mount(Widget, props, options?) {
  const view = {current: undefined, renders: 0}
  const {rerender, unmount, container} = render(<Widget view={view} {...props} />, options)
  const update = (changes) => rerender(<Widget view={view} {...props} {...changes} />)
  return Object.assign(view, {update, unmount, container})
}

export const everyWidget = (library) => (
  <StrictMode>
    <Picker useHook={library.useSelect} initialIsOpen initialSelectedItem="Banana" />
    <Picker useHook={library.useCombobox} initialSelectedItem="Cherry" />
    <Legacy library={library} id="legacy" initialIsOpen initialHighlightedIndex={1} />
    <Selection library={library} />
    <Tags library={library} />
  </StrictMode>
)
