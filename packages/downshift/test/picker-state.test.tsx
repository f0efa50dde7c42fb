import {act, fireEvent, renderHook} from '@testing-library/react'
import {useEffect, useLayoutEffect, useState} from 'react'
import {describe, expect, test, vi} from 'vitest'
import {control, items, mount, option, Picker, packages, pickerHooks, press, wait} from './widgets'

describe.each(pickerHooks)('$name', ({useHook, hook}) => {
  const setUp = (props = {}) => renderHook((more) => useHook({items, ...props, ...more}))

  test('returns its state, getters and seven actions, and nothing else', () => {
    const getters = ['getItemProps', 'getLabelProps', 'getMenuProps', 'getToggleButtonProps']
    const actions = [
      'openMenu',
      'closeMenu',
      'toggleMenu',
      'setHighlightedIndex',
      'selectItem',
      'setInputValue',
      'reset',
    ]
    const state = ['highlightedIndex', 'isOpen', 'selectedItem', 'inputValue']
    const input = hook === 'useCombobox' ? ['getInputProps'] : []
    expect(Object.keys(setUp().result.current).sort()).toEqual([...state, ...getters, ...input, ...actions].sort())
  })

  test('hands the reducer the props over working defaults', () => {
    const stateReducer = vi.fn((_, {changes}) => changes)
    const {result} = setUp({stateReducer, mine: 1})
    act(() => result.current.openMenu())
    const {props} = stateReducer.mock.calls[0][1]
    expect(props).toMatchObject({items, mine: 1, stateReducer})
    expect(props.environment).toBe(window)
    expect([props.itemToString(null), props.itemToString(5), props.itemToKey(items)]).toEqual(['', '5', items])
    expect(props.isItemDisabled('Apple', 0)).toBe(false)
  })

  test('applies the events of one batch in order, but ignores them by the committed state', () => {
    const {result} = setUp()
    const key = (key) =>
      (result.current.getInputProps ?? result.current.getToggleButtonProps)().onKeyDown({key, preventDefault() {}})
    act(() => ['ArrowDown', 'ArrowDown', 'PageDown', 'Escape'].forEach(key))
    expect(result.current).toMatchObject({isOpen: true, highlightedIndex: 1})
  })

  test('calls back after the commit, and a callback may call an action', () => {
    const seen = []
    const view = mount(Picker, {
      useHook,
      onIsOpenChange() {
        seen.push(control().getAttribute('aria-expanded'))
        view.current.setHighlightedIndex(2)
      },
    })
    act(() => view.current.openMenu())
    expect([seen, view.current.highlightedIndex]).toEqual([['true'], 2])
  })

  test('does not report a pick that an action overrules in the same event', () => {
    const [onSelectedItemChange, onIsOpenChange] = [vi.fn(), vi.fn()]
    const {result} = setUp({initialIsOpen: true, onSelectedItemChange, onIsOpenChange})
    act(() => {
      result.current.getItemProps({index: 1}).onClick({})
      result.current.selectItem(null)
    })
    expect([onSelectedItemChange.mock.calls.length, onIsOpenChange.mock.calls.length]).toEqual([0, 1])
  })

  test('reports a value that a layout effect replaces only after it was shown', () => {
    const heard = []
    const {result} = renderHook(() => {
      const picker = useHook({items, onHighlightedIndexChange: ({highlightedIndex}) => heard.push(highlightedIndex)})
      useLayoutEffect(() => void (picker.highlightedIndex === 1 && picker.setHighlightedIndex(2)))
      return picker
    })
    act(() => result.current.getItemProps({index: 1}).onMouseMove({}))
    expect(heard).toEqual([1, 2])
  })

  test('highlights an item that has no text', () => {
    const {result} = setUp({items: [Object.create(null)], initialIsOpen: true})
    act(() => result.current.getItemProps({index: 0}).onMouseMove({}))
    act(() => result.current.closeMenu())
    expect(result.current.highlightedIndex).toBe(0)
  })

  test('takes callbacks from the props at the event', () => {
    const seen = []
    const {result} = renderHook(() => {
      const [round, setRound] = useState(0)
      return {setRound, ...useHook({items, onIsOpenChange: () => seen.push(round)})}
    })
    act(() => {
      result.current.setRound(1)
      result.current.openMenu()
    })
    expect(seen).toEqual([0])
  })

  test.each([
    ['a layout effect', useLayoutEffect],
    ['an effect', useEffect],
  ])('takes an action from %s of a child on mount', (_, useWhen) => {
    const onIsOpenChange = vi.fn()
    function Opener({openMenu}) {
      useWhen(() => void openMenu(), [openMenu])
      return null
    }
    function Parent({view}) {
      view.current = useHook({items, onIsOpenChange})
      return <Opener openMenu={view.current.openMenu} />
    }
    expect(mount(Parent, {}).current.isOpen).toBe(true)
    expect(onIsOpenChange).toHaveBeenCalledOnce()
  })

  test('asks isItemDisabled about each candidate for the highlight once, in order', () => {
    const isItemDisabled = vi.fn(() => true)
    const asked = () => isItemDisabled.mock.calls.splice(0).map(([, index]) => index)
    const {result} = setUp({
      isItemDisabled,
      initialHighlightedIndex: 1,
      defaultHighlightedIndex: 2,
      highlightedIndex: 1,
    })
    expect(asked()).toEqual([1])
    act(() =>
      (result.current.getInputProps ?? result.current.getToggleButtonProps)().onKeyDown({
        key: 'ArrowUp',
        preventDefault() {},
      }),
    )
    expect(asked()).toEqual([1, 2, 3])
  })

  test('reports no key that a reducer has made up', () => {
    const onStateChange = vi.fn()
    const stateReducer = (_, {changes}) => ({...changes, mine: 1})
    const {result} = setUp({stateReducer, onStateChange})
    act(() => result.current.openMenu())
    expect(onStateChange.mock.lastCall[0]).toEqual({type: useHook.stateChangeTypes.FunctionOpenMenu, isOpen: true})
  })

  test('scrolls the menu, and nothing around it, to the nearest edge', () => {
    const view = mount(Picker, {useHook, initialIsOpen: true})
    const menu = option(0).parentElement
    const box = (top, height) => () => ({top, bottom: top + height, height, left: 0, right: 100, width: 100})
    menu.style.overflowY = 'auto'
    menu.getBoundingClientRect = box(0, 40)
    const sizes = {
      clientHeight: 40,
      offsetHeight: 40,
      scrollHeight: 80,
      clientWidth: 100,
      offsetWidth: 100,
      scrollWidth: 100,
    }
    for (const [name, value] of Object.entries(sizes)) Object.defineProperty(menu, name, {value})
    for (const border of ['Top', 'Right', 'Bottom', 'Left']) menu.style[`border${border}Width`] = '0px'
    for (const index of [1, 2]) option(index).getBoundingClientRect = box(index * 20, 20)
    act(() => view.current.setHighlightedIndex(1))
    expect(menu.scrollTop).toBe(0)
    act(() => view.current.setHighlightedIndex(2))
    expect([menu.scrollTop, view.container.scrollTop]).toEqual([20, 0])
  })
})

describe.each(packages)('$name useSelect typeahead', ({library: {useSelect}}) => {
  test('finds a far item of a long list within the key, in one change', () => {
    const long = [...Array.from({length: 20_000}, (_, index) => `Row ${index}`), 'Zug']
    const onStateChange = vi.fn()
    const {result} = renderHook(() => useSelect({items: long, onStateChange}))
    act(() => result.current.getToggleButtonProps().onKeyDown({key: 'z', preventDefault() {}}))
    expect(result.current.highlightedIndex).toBe(20_000)
    wait(100)
    expect(result.current.inputValue).toBe('z')
    expect(onStateChange).toHaveBeenCalledOnce()
  })

  test('empties 500 ms after the latest letter, through the reducer', () => {
    const onStateChange = vi.fn()
    const view = mount(Picker, {useHook: useSelect, onStateChange})
    press('A')
    wait(499)
    press('p', 'r')
    wait(499)
    expect(view.current).toMatchObject({inputValue: 'Apr', highlightedIndex: 1})
    wait(1)
    expect(onStateChange).toHaveBeenLastCalledWith({
      type: useSelect.stateChangeTypes.FunctionSetInputValue,
      inputValue: '',
    })
  })

  test('searches for a repeated letter instead of cycling', () => {
    const view = mount(Picker, {useHook: useSelect})
    press('a', 'a')
    expect(view.current.highlightedIndex).toBe(0)
  })

  test('leaves no timer behind', () => {
    const view = mount(Picker, {useHook: useSelect})
    press('a')
    view.unmount()
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe.each(packages)('$name useCombobox with a controlled selection', ({library: {useCombobox}}) => {
  test('asks itemToKey about the new item and then the known one, and not on mount', () => {
    const itemToKey = vi.fn((item) => item?.toLowerCase())
    const view = mount(Picker, {useHook: useCombobox, selectedItem: 'Apple', itemToKey})
    expect(itemToKey).not.toHaveBeenCalled()
    view.update({selectedItem: 'APPLE'})
    expect([itemToKey.mock.calls, control().value]).toEqual([[['APPLE'], ['Apple']], 'Apple'])
    view.update({selectedItem: 'Fig'})
    expect([itemToKey.mock.calls.slice(2, 4), control().value]).toEqual([[['Fig'], ['APPLE']], 'Fig'])
  })

  test('reports nothing more when the parent adopts the pick', () => {
    const onStateChange = vi.fn()
    function Parent(props) {
      const [selectedItem, setSelectedItem] = useState(null)
      return (
        <Picker
          {...props}
          selectedItem={selectedItem}
          onSelectedItemChange={(changes) => setSelectedItem(changes.selectedItem)}
        />
      )
    }
    const view = mount(Parent, {useHook: useCombobox, onStateChange, initialIsOpen: true})
    fireEvent.click(option(2))
    expect([onStateChange.mock.calls.length, view.renders, control().value]).toEqual([1, 3, 'Banana'])
  })
})
