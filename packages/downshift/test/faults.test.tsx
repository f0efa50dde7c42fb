import {act, fireEvent, render, screen, within} from '@testing-library/react'
import {Window} from 'happy-dom'
import * as React from 'react'
import {describe, expect, test, vi} from 'vitest'
import {click, itemToString, objects, widgets} from './fault-widgets'
import {
  control,
  detent,
  errors,
  everyWidget,
  items,
  Legacy,
  mount,
  press,
  Selection,
  status,
  Tags,
  wait,
} from './widgets'

// Faults that users of pickers report, on every widget that has the feature. Those that set Detent apart from
// Downshift are also among the named differences.

describe.each(widgets)('$name', ({Widget, base}) => {
  const setUp = (props = {}, options?) => mount(Widget, {...base, ...props}, options)
  const onPick = Widget === Legacy ? 'onChange' : 'onSelectedItemChange'

  test('keeps a keyboard highlight on its item, and picks that item', () => {
    const view = setUp()
    press('ArrowDown', 'ArrowDown', 'ArrowDown')
    view.update({items: ['Acai', ...items]})
    view.update({items: ['Acai', 'Almond', ...items]})
    expect(control().getAttribute('aria-activedescendant')).toBe(screen.getByText('Banana').id)
    press('Enter')
    expect(view.current.selectedItem).toBe('Banana')
  })

  test('leaves a highlight that the program set at its index', () => {
    const view = setUp({initialIsOpen: true})
    press('ArrowDown')
    act(() => view.current.setHighlightedIndex(0))
    view.update({items: ['Acai', ...items]})
    expect(view.current.highlightedIndex).toBe(0)
  })

  test('picks nothing when the highlighted row has gone', () => {
    const view = setUp()
    press('ArrowUp')
    view.update({items: ['Apple']})
    expect(control().getAttribute('aria-activedescendant')).toBeFalsy()
    press('Enter')
    expect(view.current.selectedItem).toBeNull()
  })

  test('keeps its highlight and selection among items that are made anew on each render', () => {
    const view = setUp({items: objects(), itemToString, itemToKey: (item) => item?.id})
    press('ArrowDown', 'ArrowDown')
    view.update({items: objects()})
    press('Enter')
    view.update({items: objects()})
    expect(view.current.selectedItem.name).toBe('Apricot')
  })

  test('tells two items with one label apart', () => {
    const twins = [{name: 'Paris'}, {name: 'Paris'}]
    const view = setUp({items: twins, itemToString})
    press('ArrowDown', 'ArrowDown', 'Enter')
    expect(view.current.selectedItem).toBe(twins[1])
  })

  test('picks 0', () => {
    const view = setUp({items: [0, 1, 2]})
    press('ArrowDown', 'Enter')
    expect([view.current.selectedItem, control().value ?? '0']).toEqual([0, '0'])
  })

  test.each([
    ['no items', {items: []}],
    ...(Widget === Legacy ? [] : [['every item disabled', {isItemDisabled: () => true}]]),
  ])('bears every key with %s', (_, props) => {
    const view = setUp(props)
    for (const key of ['ArrowUp', 'Home', 'End', 'PageUp', 'PageDown', 'a', ' ', 'Enter', 'Escape'])
      press('ArrowDown', key)
    expect([view.current.selectedItem, errors()]).toEqual([null, []])
  })

  test('goes on after a callback throws, and lets the error surface', () => {
    const view = setUp({[onPick]: () => JSON.parse('{')})
    press('ArrowDown', 'Enter')
    expect(() => wait(0)).toThrow(SyntaxError)
    press('ArrowDown')
    expect(view.current.isOpen).toBe(true)
  })

  test('goes on after its reducer throws', () => {
    let isBroken = true
    const stateReducer = (_, action) => (isBroken ? JSON.parse('{') : (action.changes ?? action))
    const view = setUp({stateReducer})
    expect(() => view.current.openMenu()).toThrow(SyntaxError)
    isBroken = false
    press('ArrowDown')
    expect(view.current).toMatchObject({isOpen: true, highlightedIndex: 0})
  })

  test('lets its reducer call an action', () => {
    const stateReducer = vi.fn((_, action) => action.changes ?? action)
    stateReducer.mockImplementationOnce((_, action) => view.current.setHighlightedIndex(2) ?? action.changes ?? action)
    const view = setUp({stateReducer})
    act(() => view.current.openMenu())
    expect(view.current).toMatchObject({isOpen: true, highlightedIndex: 2})
  })

  test('stays open for a press on its scrollbar, and for a finger that drags the page', () => {
    const view = setUp({initialIsOpen: true})
    act(() => control().focus())
    click(screen.getByRole('listbox'))
    for (const touch of ['touchStart', 'touchMove', 'touchEnd']) fireEvent[touch](document.body)
    expect(view.current.isOpen).toBe(true)
  })

  test('closes when the focus leaves with no mouse event, as for a click in an iframe', () => {
    const view = setUp({initialIsOpen: true})
    act(() => control().focus())
    act(() => document.body.appendChild(document.createElement('button')).focus())
    wait(0)
    expect(view.current.isOpen).toBe(false)
  })

  test.each([
    ['a shadow root', () => document.body.appendChild(document.createElement('div')).attachShadow({mode: 'open'})],
    ['another window', () => new Window().document.body],
  ])('works in %s with no environment', (_, makeParent) => {
    const parent = makeParent()
    const [container, outside] = [0, 1].map(() => parent.appendChild(parent.ownerDocument.createElement('div')))
    const view = setUp({initialIsOpen: true}, {container})
    const row = within(container).getByText('Banana')
    act(() => container.querySelector('input, [tabindex]').blur())
    act(() => view.current.openMenu())
    fireEvent.mouseUp(within(container).getByText('Apple'), {composed: true})
    expect(view.current.isOpen).toBe(true)
    click(container.querySelector(`[id="${row.id}"]`))
    expect(view.current.selectedItem).toBe('Banana')
    act(() => view.current.openMenu())
    click(outside)
    expect(view.current.isOpen).toBe(false)
  })

  test('works in StrictMode, with one callback for each change', () => {
    const picked = vi.fn()
    const view = setUp({[onPick]: picked}, {wrapper: React.StrictMode})
    press('ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown')
    click(document.body)
    expect([picked.mock.calls.length, view.current.isOpen, errors()]).toEqual([1, false, []])
  })

  test.runIf(React.Activity)('keeps its state while an <Activity> hides it', () => {
    const view = {}
    const draw = (mode) => (
      <React.Activity mode={mode}>
        <Widget {...base} view={view} />
      </React.Activity>
    )
    const {rerender} = render(draw('visible'))
    press('ArrowDown', 'ArrowDown')
    rerender(draw('hidden'))
    rerender(draw('visible'))
    press('ArrowDown', 'Enter', 'ArrowDown')
    click(document.body)
    expect([view.current.selectedItem, view.current.isOpen, errors()]).toEqual(['Banana', false, []])
  })

  test('leaves no listener or timer after many mounts', () => {
    const [added, removed] = ['addEventListener', 'removeEventListener'].map((name) => vi.spyOn(window, name))
    const passive = ({mock}) => mock.calls.filter(([type]) => /^(mouse|touch)/.test(type)).length
    for (let round = 0; round < 20; round++) {
      const view = setUp({getA11yStatusMessage: () => 'Said'})
      press('ArrowDown', 'b')
      view.unmount()
    }
    expect([passive(added), passive(removed), vi.getTimerCount(), status()]).toEqual([100, 100, 0, null])
  })
})

test('StrictMode moves no focus and says nothing on mount', () => {
  const getA11yStatusMessage = vi.fn()
  mount(Selection, {library: detent, initialActiveIndex: 1, getA11yStatusMessage}, {wrapper: React.StrictMode})
  mount(Tags, {library: detent}, {wrapper: React.StrictMode})
  expect([document.activeElement, getA11yStatusMessage.mock.calls]).toEqual([document.body, []])
  render(everyWidget(detent)).unmount()
  expect(errors()).toEqual([])
})
