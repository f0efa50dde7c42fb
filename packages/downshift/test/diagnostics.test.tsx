import {act, renderHook} from '@testing-library/react'
import {describe, expect, test, vi} from 'vitest'
import {detent, errors, items, Legacy, mount, Picker, packages, pickerHooks, Selection, Tags, wait} from './widgets'

const naming = (...patterns: string[]) => patterns.map((pattern) => expect.stringMatching(new RegExp(pattern, 's')))

const required = {
  useSelect: ['getMenuProps', 'getToggleButtonProps'],
  useCombobox: ['getInputProps', 'getMenuProps'],
  useMultipleSelection: ['getDropdownProps'],
}

describe.each(packages)('$name', ({library}) => {
  describe.each(Object.entries(required))('%s', (hook, getters) => {
    const useWith = (...args) =>
      renderHook(() => {
        const result = library[hook]({items})
        if (args.length > 0) for (const getter of getters) result[getter](...args)
      })

    test('names each required getter that was never called, once', () => {
      useWith().rerender()
      expect(errors()).toEqual(naming(...getters))
      expect(console.error.mock.calls[0]).toHaveLength(1)
    })

    test('names the getter and the refKey of a ref that got no node', () => {
      useWith({refKey: 'innerRef'})
      expect(errors()).toEqual(naming(...getters.map((getter) => `innerRef.*${getter}|${getter}.*innerRef`)))
    })

    test('is silent with suppressRefError', () => {
      useWith({}, {suppressRefError: true})
      expect(errors()).toEqual([])
    })
  })

  test.each([
    ['useSelect', Picker, 'isOpen', true],
    ['useCombobox', Picker, 'inputValue', 'a'],
    ['useMultipleSelection', Selection, 'activeIndex', 0],
    ['Downshift', Legacy, 'selectedItem', 'Apple'],
  ])('%s names a prop that starts or stops being controlled', (hook, Widget, key, value) => {
    const view = mount(Widget, {library, useHook: library[hook]})
    view.update({[key]: value})
    view.update({})
    expect(errors()).toEqual(
      naming(
        `${key}.*uncontrolled.* controlled|uncontrolled.*${key}.* controlled`,
        `${key}.* controlled.*uncontrolled| controlled.*${key}.*uncontrolled`,
      ),
    )
  })

  test('useTagGroup does not mind a prop that starts being controlled', () => {
    mount(Tags, {library}).update({activeIndex: 1})
    expect(errors()).toEqual([])
  })
})

describe.each(pickerHooks)('$name', ({useHook}) => {
  test('mounts without items, and says first that they are required', () => {
    expect(renderHook(() => useHook()).result.current.isOpen).toBe(false)
    expect(errors()[0]).toMatch(/items.*required/)
  })

  test('names a menu that is missing though it is open', () => {
    function NoMenu({view}) {
      view.current = useHook({items})
      return <input {...(view.current.getInputProps ?? view.current.getToggleButtonProps)()} />
    }
    const view = mount(NoMenu, {})
    act(() => view.current.openMenu())
    wait(1000)
    expect(errors()).toEqual(naming('getMenuProps'))
  })
})

test.each([
  ['useSelect', 'circularNavigation'],
  ['useSelect', 'getA11ySelectionMessage'],
  ['useCombobox', 'circularNavigation'],
  ['useCombobox', 'getA11ySelectionMessage'],
  ['useCombobox', 'selectedItemChanged'],
  ['useMultipleSelection', 'getA11yRemovalMessage'],
  ['useMultipleSelection', 'itemToString'],
])('%s warns once of %s, which Downshift 9 lacks', (hook, option) => {
  const {rerender} = renderHook((props) => detent[hook]({items, ...props}))
  expect(console.warn).not.toHaveBeenCalled()
  for (const _ of [1, 2]) rerender({[option]: option === 'circularNavigation' ? false : () => ''})
  expect(console.warn.mock.calls.flat()).toEqual(naming(`${hook}.*${option}`))
})

test('production is silent', () => {
  vi.stubEnv('NODE_ENV', 'production')
  for (const hook of Object.keys(required))
    renderHook((props) => detent[hook](props)).rerender({isOpen: true, activeIndex: 0, circularNavigation: true})
  expect([errors(), console.warn.mock.calls]).toEqual([[], []])
})
