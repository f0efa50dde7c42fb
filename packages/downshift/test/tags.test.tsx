import {act, fireEvent, renderHook, screen} from '@testing-library/react'
import {describe, expect, test, vi} from 'vitest'
import {control, items, mount, packages, Selection} from './widgets'

function changedFunctions(result, change) {
  const before = result.current
  act(() => void change())
  return Object.keys(before).filter((key) => typeof before[key] === 'function' && before[key] !== result.current[key])
}

describe.each(packages)('$name useMultipleSelection', ({library: {useMultipleSelection, useCombobox}, library}) => {
  const setUp = (props = {}) => renderHook(() => useMultipleSelection({initialSelectedItems: items, ...props}))

  test('needs no argument, and starts from one shared empty list', () => {
    const [first, second] = [0, 1].map(() => renderHook(() => useMultipleSelection()).result.current)
    expect(first).toMatchObject({activeIndex: -1, selectedItems: []})
    expect(first.selectedItems).toBe(second.selectedItems)
  })

  test('finds an item by either argument, or throws', () => {
    const {current} = setUp({initialActiveIndex: 2}).result
    expect(current.getSelectedItemProps({selectedItem: 'Banana'}).tabIndex).toBe(0)
    expect(Object.keys(current.getSelectedItemProps({index: 1})).sort()).toEqual([
      'onClick',
      'onKeyDown',
      'ref',
      'tabIndex',
    ])
    for (const given of [undefined, {selectedItem: 'Fig'}, {index: 9}]) {
      expect(() => current.getSelectedItemProps(given)).toThrow(/getSelectedItemProps/)
    }
  })

  test('drops even the caller’s handlers with preventKeyAction', () => {
    const props = setUp().result.current.getDropdownProps({
      preventKeyAction: true,
      onClick() {},
      onKeyDown() {},
      foo: 1,
    })
    expect(Object.keys(props).sort()).toEqual(['foo', 'ref'])
  })

  test('takes bare events and plain nodes', () => {
    const {result} = setUp()
    const [tag, dropdown] = [{focus: vi.fn()}, {focus: vi.fn()}]
    const draw = () => {
      result.current.getSelectedItemProps({index: 3, refKey: 'innerRef'}).innerRef(tag)
      result.current.getDropdownProps().ref(dropdown)
    }
    draw()
    act(() => result.current.getDropdownProps().onKeyDown({key: 'Left', keyCode: 37}))
    expect(result.current.activeIndex).toBe(3)
    act(() => result.current.getDropdownProps().onClick({}))
    expect(dropdown.focus).toHaveBeenCalledOnce()
  })

  test('leaves the dropdown’s keys alone unless the caret is at the start', () => {
    const view = mount(Selection, {library})
    control().value = 'ab'
    for (const range of [
      [1, 1],
      [0, 2],
      [0, 0],
    ]) {
      control().setSelectionRange(...range)
      fireEvent.keyDown(control(), {key: 'Backspace'})
    }
    expect(view.current.selectedItems).toEqual(items.slice(0, 3))
  })

  test('changes only the item getter’s identity', () => {
    const {result, rerender} = setUp()
    expect(changedFunctions(result, rerender)).toEqual([])
    expect(changedFunctions(result, () => result.current.setActiveIndex(1))).toEqual(['getSelectedItemProps'])
    expect(changedFunctions(result, () => result.current.addSelectedItem('Fig'))).toEqual(['getSelectedItemProps'])
  })

  test('works with useCombobox through getDropdownProps', () => {
    function Multi() {
      const {selectedItems, addSelectedItem, getDropdownProps} = useMultipleSelection()
      const box = useCombobox({
        items,
        selectedItem: null,
        onSelectedItemChange: ({selectedItem}) => addSelectedItem(selectedItem),
        itemToString: () => '',
      })
      return (
        <div {...box.getMenuProps()}>
          {selectedItems.join()}
          <input {...box.getInputProps(getDropdownProps({preventKeyAction: box.isOpen}))} />
        </div>
      )
    }
    mount(Multi, {})
    for (const key of ['ArrowDown', 'Enter', 'ArrowUp', 'Enter', 'ArrowDown', 'Enter', 'Backspace'])
      fireEvent.keyDown(control(), {key})
    expect(screen.getByRole('listbox').textContent).toBe('Apple,Cherry')
  })
})

describe.each(packages)('$name useTagGroup', ({library: {useTagGroup}}) => {
  const setUp = (props = {}) => renderHook(() => useTagGroup({initialItems: items, ...props}))

  test('needs no argument', () => {
    const {current} = renderHook(() => useTagGroup()).result
    expect(current).toMatchObject({activeIndex: -1, items: []})
    expect(current.getTagGroupProps().id).toMatch(/^downshift-.+-tag-group$/)
    expect(Object.keys(current)).toHaveLength(6)
  })

  test('takes its ids from the props', () => {
    const {current} = setUp({tagGroupId: 'g', getTagId: (index) => `t${index}`}).result
    expect(current.getTagGroupProps({ref: 'untouched'})).toMatchObject({id: 'g', ref: 'untouched'})
    expect(current.getTagRemoveProps({index: 1})).toMatchObject({id: 't1-remove', 'aria-labelledby': 't1-remove t1'})
  })

  test.each(['getTagProps', 'getTagRemoveProps'])('%s throws without a whole index from 0', (getter) => {
    const {current} = setUp().result
    for (const index of [undefined, -1, 0.5, '1']) expect(() => current[getter]({index})).toThrow(getter)
  })

  test('takes bare events, and does not read old key names', () => {
    const {result} = setUp()
    act(() => result.current.getTagGroupProps().onKeyDown({key: 'Right', keyCode: 39}))
    expect(result.current.activeIndex).toBe(0)
    act(() => result.current.getTagProps({index: 2}).onClick({}))
    const stopPropagation = vi.fn()
    act(() => result.current.getTagRemoveProps({index: 0}).onClick({stopPropagation}))
    expect([result.current.activeIndex, result.current.items.length, stopPropagation.mock.calls.length]).toEqual([
      0, 3, 1,
    ])
  })

  test('changes only the tag getter’s identity', () => {
    const {result, rerender} = setUp()
    expect(changedFunctions(result, rerender)).toEqual([])
    expect(changedFunctions(result, () => result.current.addItem('Fig'))).toEqual([])
    expect(changedFunctions(result, () => result.current.getTagProps({index: 1}).onClick({}))).toEqual(['getTagProps'])
  })
})
