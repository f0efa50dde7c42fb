import {act, fireEvent, renderHook, screen} from '@testing-library/react'
import {describe, expect, test, vi} from 'vitest'
import {
  control,
  detent,
  items,
  Legacy,
  mount,
  option,
  Picker,
  packages,
  pickerHooks,
  press,
  Selection,
  type,
} from './widgets'

// Values that Downshift's types rule out, and that working programs pass.

const textWidgets = packages.flatMap(({name, library}) => [
  {name: `${name} useCombobox`, Widget: Picker, base: {useHook: library.useCombobox}},
  {name: `${name} <Downshift>`, Widget: Legacy, base: {library}},
])

describe.each(textWidgets)('$name', ({Widget, base}) => {
  const setUp = (props = {}) => mount(Widget, {...base, ...props})

  test('has no text once a controlled item is cleared, if no item has no label', () => {
    const apple = {name: 'Apple'}
    const view = setUp({items: [apple], selectedItem: apple, itemToString: (item) => item?.name})
    view.update({selectedItem: null})
    expect(view.current.inputValue).toBeUndefined()
    type('a')
    expect(view.current).toMatchObject({isOpen: true, inputValue: 'a'})
  })

  test('keeps a label that is a number, from a pick and from the parent', () => {
    const view = setUp({items: [1999, 2000], selectedItem: 2000, itemToString: (year) => year})
    press('ArrowDown', 'Home', 'Enter')
    expect(view.current.inputValue).toBe(1999)
    view.update({selectedItem: 2001})
    expect(view.current.inputValue).toBe(2001)
  })

  test.each([null, undefined, 0, 42, false, Object.create(null)])('keeps %o as its text', (inputValue) => {
    const view = setUp({initialInputValue: 'a', inputValue: ''})
    const {setInputValue = (text) => view.current.setState({inputValue: text})} = view.current
    const stateReducer = vi.fn((_, action) => action.changes ?? action)
    view.update({stateReducer})
    act(() => setInputValue(inputValue))
    expect(stateReducer.mock.results[0].value.inputValue).toBe(inputValue)
    press('ArrowDown', 'Enter')
    expect(view.current.selectedItem).toBe('Apple')
  })

  test('keeps a key of its reducer’s own', () => {
    const seen = []
    function stateReducer(state, action) {
      seen.push(state.events)
      return {...(action.changes ?? action), events: (state.events ?? 0) + 1}
    }
    const view = setUp({stateReducer})
    for (const action of ['openMenu', 'closeMenu', 'openMenu']) act(() => view.current[action]())
    expect(seen).toEqual([undefined, 1, 2])
  })
})

describe.each(pickerHooks)('$name', ({useHook, hook}) => {
  test('replaces a highlight of null with -1 as a toggle closes the list', () => {
    const view = mount(Picker, {useHook, initialIsOpen: true, initialHighlightedIndex: null})
    act(() => view.current.toggleMenu())
    expect(view.current).toMatchObject({isOpen: false, highlightedIndex: -1})
  })

  test.each(['', false, 0])('takes %o for no selection', (selectedItem) => {
    const itemToString = vi.fn((item) => item.toUpperCase())
    const view = mount(Picker, {useHook, selectedItem, itemToString})
    expect(itemToString).not.toHaveBeenCalled()
    press('ArrowDown')
    expect(view.current).toMatchObject({highlightedIndex: 0, selectedItem, inputValue: ''})
  })

  test('gives false no text', () => {
    const view = mount(Picker, {useHook})
    act(() => view.current.selectItem(false))
    expect(view.current).toMatchObject({selectedItem: false, inputValue: ''})
  })

  test('moves on from a highlight of null', () => {
    const view = mount(Picker, {useHook, initialIsOpen: true, initialHighlightedIndex: null})
    press('ArrowDown')
    expect(view.current.highlightedIndex).toBe(0)
  })

  test('reports true and false for an isOpen that is neither', () => {
    const onIsOpenChange = vi.fn()
    mount(Picker, {useHook, isOpen: 'ap', onIsOpenChange})
    if (hook === 'useSelect') press('a')
    else type('a')
    press('Escape')
    expect(onIsOpenChange.mock.calls.map(([{isOpen}]) => isOpen)).toEqual([true, false])
  })

  test('resets a selection of undefined to null', () => {
    const view = mount(Picker, {useHook})
    act(() => view.current.selectItem(undefined))
    act(() => view.current.reset())
    expect(view.current.selectedItem).toBeNull()
  })

  test('moves through more items than a chart holds', () => {
    const many = Object.assign(new Array(3_000_000), {0: 'First', 2999998: 'Late', 2999999: 'Last'})
    const {result} = renderHook(() => useHook({items: many}))
    const {onKeyDown} = (result.current.getInputProps ?? result.current.getToggleButtonProps)()
    for (const key of ['ArrowDown', 'End', 'ArrowUp', 'Enter']) act(() => onKeyDown({key, preventDefault() {}}))
    expect(result.current.selectedItem).toBe('Late')
  })
})

describe.each(packages)('$name', ({library}) => {
  test.each([
    [Infinity, [0, 1, 0, Infinity, 0, Infinity, 0]],
    [Number.NaN, [null, null, null, null, null, -1, -1]],
    [-1, [null, null, null, null, null, null, null]],
    [5_000_000, [0, 1, 0, 4_999_999, 0, 4_999_999, 0]],
    ['3', [0, 1, 0, 2, 0, 2, 0]],
  ])('<Downshift> moves through an itemCount of %o', (itemCount, expected) => {
    const view = mount(Legacy, {library, itemCount})
    const highlights = ['ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'End', 'Home'].map((key) => {
      press(key)
      return view.current.highlightedIndex
    })
    expect(highlights).toEqual(expected)
    fireEvent.click(option(2))
    expect(control().value).toBe('Banana')
  })

  test('<Downshift> names its first selection once the parent lets go of the text', () => {
    mount(Legacy, {library, selectedItem: 'Apple', inputValue: 'ap'}).update({inputValue: undefined})
    expect(control().value).toBe('Apple')
  })

  test.each([null, undefined, '', false])('useMultipleSelection holds %o for its list', (none) => {
    const {result} = renderHook(() => library.useMultipleSelection({initialSelectedItems: none}))
    act(() => result.current.getDropdownProps().onClick({}))
    act(() => result.current.setSelectedItems(items))
    expect(result.current.selectedItems).toBe(items)
    act(() => result.current.setSelectedItems(none))
    expect(result.current.selectedItems).toBe(none)
    act(() => result.current.addSelectedItem('Fig'))
    expect(result.current.selectedItems).toEqual([none, 'Fig'])
  })

  test('a hook reports its reducer’s own key from the second value on', () => {
    const onStateChange = vi.fn()
    const stateReducer = (state, {changes}) => ({...changes, added: (state.added ?? 0) + 1})
    const {result} = renderHook(() => library.useTagGroup({stateReducer, onStateChange}))
    for (const item of ['Fig', 'Date']) act(() => result.current.addItem(item))
    expect(onStateChange.mock.calls.map(([{added}]) => added)).toEqual([undefined, 2])
  })
})

test('an active index of undefined acts as -1 on a key, and never becomes NaN', () => {
  const afterLeft = (index) => {
    const view = mount(Selection, {library: detent, initialSelectedItems: items})
    act(() => view.current.setActiveIndex(index))
    fireEvent.keyDown(screen.getByText('Apple'), {key: 'ArrowLeft'})
    const {activeIndex} = view.current
    view.unmount()
    return activeIndex
  }
  expect(afterLeft(undefined)).toBe(afterLeft(-1))
})
