import {act, fireEvent, renderHook} from '@testing-library/react'
import {describe, expect, test, vi} from 'vitest'
import {
  control,
  items,
  Legacy,
  mount,
  Picker,
  packages,
  pickerHooks,
  Selection,
  status,
  stubEnvironment,
  Tags,
  wait,
} from './widgets'

const tracked = ['mousedown', 'mouseup', 'touchstart', 'touchmove', 'touchend']

function expectFiveListeners(Widget, props) {
  const environment = stubEnvironment()
  const view = mount(Widget, {...props, environment})
  act(() => view.current.openMenu())
  view.update({})
  const added = environment.addEventListener.mock.calls
  expect(added).toEqual(tracked.map((type) => [type, expect.any(Function), {passive: true}]))
  expect(environment.removeEventListener).not.toHaveBeenCalled()
  act(() => added[1][1]({target: document.body}))
  expect(view.current.isOpen).toBe(false)
  view.unmount()
  const pairs = (calls) => calls.map(([type, listener]) => [type, listener])
  expect(pairs(environment.removeEventListener.mock.calls)).toEqual(pairs(added))
}

describe.each(pickerHooks)('$name environment', ({useHook}) => {
  test('gets five passive listeners for as long as the widget is mounted', () => expectFiveListeners(Picker, {useHook}))

  test('is none when given as undefined', () => {
    const view = mount(Picker, {useHook, environment: undefined, getA11yStatusMessage: () => 'Open'})
    act(() => view.current.openMenu())
    fireEvent.mouseUp(document.body)
    wait(200)
    expect([view.current.isOpen, status()]).toEqual([true, null])
  })

  test('is asked once for the status element, which a stub may create', () => {
    const environment = stubEnvironment()
    const view = mount(Picker, {useHook, environment, getA11yStatusMessage: () => 'Open'})
    act(() => view.current.openMenu())
    wait(200)
    expect(environment.document.getElementById).toHaveBeenCalledExactlyOnceWith('a11y-status-message')
    expect(environment.document.body.appendChild.mock.calls[0][0].textContent).toBe('Open')
  })
})

describe.each(packages)('$name', ({library}) => {
  const speaker = (text, props = {}) =>
    mount(Picker, {useHook: library.useSelect, getA11yStatusMessage: () => text, ...props})

  test('<Downshift> gets five passive listeners too', () => expectFiveListeners(Legacy, {library}))

  test('useCombobox ignores blur without an environment', () => {
    const view = mount(Picker, {useHook: library.useCombobox, environment: undefined, initialIsOpen: true})
    fireEvent.blur(control())
    expect(view.current.isOpen).toBe(true)
  })

  test('writes the status after 200 ms into a hidden live region, and empties it after 500 ms', () => {
    const view = speaker('<b>Open</b>')
    act(() => view.current.openMenu())
    wait(199)
    expect(status()).toBeNull()
    wait(1)
    expect(status().parentNode).toBe(document.body)
    expect(['role', 'aria-live', 'aria-relevant'].map((name) => status().getAttribute(name))).toEqual([
      'status',
      'polite',
      'additions text',
    ])
    expect(status().style).toMatchObject({
      height: '1px',
      width: '1px',
      margin: '-1px',
      overflow: 'hidden',
      position: 'absolute',
      padding: '0px',
    })
    wait(499)
    expect(status().textContent).toBe('<b>Open</b>')
    wait(1)
    expect(status().textContent).toBe('')
  })

  test('asks for the status with the state alone, after a change but not on mount', () => {
    const getA11yStatusMessage = vi.fn(() => '')
    const view = mount(Selection, {library, getA11yStatusMessage})
    view.update({})
    act(() => view.current.setActiveIndex(-1))
    act(() => view.current.setActiveIndex(1))
    wait(200)
    expect(getA11yStatusMessage.mock.calls).toEqual([[{activeIndex: 1, selectedItems: items}]])
    expect(status()).toBeNull()
  })

  test('shares one wait among all hooks', () => {
    const [first, second] = [speaker('First'), speaker('Second')]
    act(() => first.current.openMenu())
    wait(150)
    act(() => second.current.openMenu())
    wait(150)
    expect(status()).toBeNull()
    wait(50)
    expect(status().textContent).toBe('Second')
  })

  test('cancels the pending status and removes the element on unmount', () => {
    const view = speaker('Open')
    act(() => view.current.openMenu())
    wait(200)
    act(() => view.current.closeMenu())
    view.unmount()
    wait(200)
    expect(status()).toBeNull()
  })

  test('useTagGroup keeps a hidden description in the body', () => {
    const environment = stubEnvironment()
    const {rerender, unmount} = renderHook(() => library.useTagGroup({environment, removeElementDescription: 'Mine'}))
    rerender()
    expect(environment.document.createElement).toHaveBeenCalledExactlyOnceWith('div')
    const [[element]] = environment.document.body.appendChild.mock.calls
    expect(element.setAttribute).toHaveBeenCalledExactlyOnceWith('id', 'tag-group-a11y-description')
    expect(element).toMatchObject({style: {display: 'none'}, textContent: 'Mine'})
    unmount()
    expect(element.remove).toHaveBeenCalledOnce()
  })

  test('useTagGroup’s own description names both keys', () => {
    mount(Tags, {library})
    expect(document.getElementById('tag-group-a11y-description').textContent).toMatch(/Delete.*Backspace/)
  })
})
