import {act, renderHook} from '@testing-library/react'
import {createRef} from 'react'
import {describe, expect, test, vi} from 'vitest'
import {items, mount, Picker, packages, pickerHooks, press} from './widgets'

describe.each(pickerHooks)('$name getters', ({useHook, hook}) => {
  const isSelect = hook === 'useSelect'
  const controlGetter = isSelect ? 'getToggleButtonProps' : 'getInputProps'
  const setUp = (props = {}) => renderHook((more) => useHook({items, ...props, ...more}))

  test('pass other props through, over their own', () => {
    const {current} = setUp().result
    for (const getter of ['getLabelProps', 'getMenuProps', 'getToggleButtonProps', controlGetter]) {
      expect(current[getter]({id: 'mine', foo: 1})).toMatchObject({id: 'mine', foo: 1})
    }
    const itemProps = current.getItemProps({index: 0, item: 'Apple', role: 'mine'})
    expect(itemProps.role).toBe('mine')
    expect(Object.keys(itemProps)).not.toEqual(expect.arrayContaining(['index']))
    expect(Object.keys(itemProps)).not.toEqual(expect.arrayContaining(['item']))
  })

  test.each([
    ['nothing', {}],
    ['a label', {'aria-label': 'Fruit'}],
    ['another label element', {'aria-labelledby': 'other'}],
    ['disabled', {disabled: true, onClick() {}, onKeyDown() {}, onBlur() {}, onChange() {}, onInput() {}}],
    ['native handlers', {onPress() {}, onChangeText() {}}],
    ['a refKey', {refKey: 'innerRef', ref() {}}],
    ['undefined values', {id: undefined, onClick: undefined, disabled: undefined, 'aria-label': undefined}],
  ])('give Downshift’s props when passed %s', (_, given) => {
    const shapeOf = (library) => {
      const {current} = renderHook(() => library[hook]({items, id: 'w'})).result
      const getters = Object.keys(current).filter((name) => name.startsWith('get'))
      const entries = (name) => Object.entries(current[name](name === 'getItemProps' ? {index: 1, ...given} : given))
      const describeValue = ([key, value]) => [key, typeof value === 'function' ? 'function' : value]
      return Object.fromEntries(getters.map((name) => [name, Object.fromEntries(entries(name).map(describeValue))]))
    }
    expect(shapeOf({[hook]: useHook})).toStrictEqual(shapeOf(packages[0].library))
  })

  test('take their ids from the props', () => {
    const ids = {labelId: 'l', menuId: 'm', toggleButtonId: 't', inputId: 'i', getItemId: (index) => `o${index}`}
    const {current} = setUp({...ids, initialIsOpen: true, initialHighlightedIndex: 1}).result
    expect(current.getLabelProps()).toMatchObject({id: 'l', htmlFor: isSelect ? 't' : 'i'})
    expect(current[controlGetter]()).toMatchObject({'aria-controls': 'm', 'aria-activedescendant': 'o1'})
    expect(setUp().result.current.getMenuProps().id).toMatch(/^downshift-.+-menu$/)
  })

  test('run the caller’s handler first, with the same arguments, and accept bare events', () => {
    const {result} = setUp()
    const onClick = vi.fn()
    act(() => result.current.getToggleButtonProps({onClick}).onClick({}, 'more'))
    expect(onClick).toHaveBeenCalledWith({}, 'more')
    expect(result.current.isOpen).toBe(true)
    act(() => result.current[controlGetter]().onKeyDown({key: 'ArrowDown', preventDefault() {}}))
    act(() => result.current.getItemProps({index: 2}).onMouseMove({}))
    expect(result.current.highlightedIndex).toBe(2)
    act(() => result.current.getMenuProps().onMouseLeave({}))
    act(() => result.current[controlGetter]().onBlur({}))
    expect(result.current).toMatchObject({isOpen: false, selectedItem: null})
    act(() => result.current.getItemProps({index: 1}).onClick({}))
    expect(result.current.selectedItem).toBe('Apricot')
  })

  test.each([
    ['event', (event) => Object.assign(event, {preventDownshiftDefault: true})],
    ['native event', (event) => Object.assign(event.nativeEvent, {preventDownshiftDefault: true})],
  ])('skip their handler after preventDownshiftDefault on the %s', (_, onClick) => {
    const {result} = setUp()
    act(() => result.current.getToggleButtonProps({onClick}).onClick({nativeEvent: {}}))
    expect(result.current.isOpen).toBe(false)
  })

  test('read an arrow from an old browser’s key name', () => {
    const {result} = setUp()
    act(() => result.current[controlGetter]().onKeyDown({key: 'Up', keyCode: 38, preventDefault() {}}))
    expect(result.current.highlightedIndex).toBe(3)
  })

  test('feed the caller’s ref, under any key, with plain objects as nodes', () => {
    const scrollIntoView = vi.fn()
    const {result} = setUp({initialIsOpen: true, scrollIntoView})
    const [menu, item, objectRef, functionRef] = [{}, {}, createRef(), vi.fn()]
    result.current.getMenuProps({refKey: 'innerRef', ref: objectRef}).innerRef(menu)
    result.current.getItemProps({index: 1, ref: functionRef}).ref(item)
    act(() => result.current.setHighlightedIndex(1))
    expect(objectRef.current).toBe(menu)
    expect(functionRef).toHaveBeenCalledWith(item)
    expect(scrollIntoView.mock.calls[0][0]).toBe(item)
    expect(scrollIntoView.mock.calls[0][1]).toBe(menu)
  })

  test('find an item by its index and an index by its item, or throw', () => {
    const isItemDisabled = vi.fn(() => false)
    const {current} = setUp({id: 'w', isItemDisabled}).result
    expect(current.getItemProps({item: 'Banana'}).id).toBe('w-item-2')
    current.getItemProps({index: 3})
    expect(isItemDisabled.mock.calls).toEqual([
      ['Banana', 2],
      ['Cherry', 3],
    ])
    expect(current.getItemProps({item: 'Fig', index: 9}).id).toBe('w-item-9')
    for (const given of [undefined, {}, {item: 'Fig'}, {index: 9}]) {
      expect(() => current.getItemProps(given)).toThrow(/getItemProps/)
    }
  })

  test('drop an item’s disabled prop with a warning, in production too', () => {
    vi.stubEnv('NODE_ENV', 'production')
    expect(setUp().result.current.getItemProps({index: 0, disabled: false})).not.toHaveProperty('disabled')
    expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('isItemDisabled'))
  })

  test('drop the caller’s onClick on a disabled item', () => {
    const {current} = setUp({isItemDisabled: () => true}).result
    expect(current.getItemProps({index: 0, onClick() {}})).not.toHaveProperty('onClick')
  })

  test('change identity only with what they put out, and actions never do', () => {
    const {result, rerender} = setUp({initialIsOpen: true})
    const changedBy = (change) => {
      const before = result.current
      act(() => void change())
      return Object.keys(before)
        .filter((key) => typeof before[key] === 'function' && before[key] !== result.current[key])
        .sort()
    }
    const controls = isSelect ? ['getToggleButtonProps'] : ['getInputProps', 'getToggleButtonProps']
    expect(changedBy(() => rerender({onStateChange() {}, itemToString: String}))).toEqual([])
    expect(changedBy(() => result.current.setHighlightedIndex(1))).toEqual(
      isSelect ? controls : ['getInputProps', 'getItemProps'],
    )
    expect(changedBy(() => result.current.selectItem('Apple'))).toEqual(isSelect ? ['getItemProps'] : ['getInputProps'])
    expect(changedBy(() => result.current.closeMenu())).toEqual(controls)
    expect(changedBy(() => rerender({items: [...items]}))).toEqual(['getItemProps'])
    expect(changedBy(() => rerender({id: 'new'}))).toEqual(
      [...controls, 'getItemProps', 'getLabelProps', 'getMenuProps'].sort(),
    )
  })

  test('describe the render they came from, while their handlers act on the latest', () => {
    const [early, late] = [vi.fn(), vi.fn()]
    const {result, rerender} = setUp({onSelectedItemChange: early})
    const old = result.current
    act(() => old.openMenu())
    act(() => old.setHighlightedIndex(1))
    rerender({onSelectedItemChange: late})
    expect(old[controlGetter]()['aria-expanded']).toBe(false)
    act(() => old[controlGetter]().onKeyDown({key: 'Enter', preventDefault() {}}))
    expect(late).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({selectedItem: 'Apricot'}))
    expect(early).not.toHaveBeenCalled()
  })

  test('render once for an event that changes nothing, and not for an ignored one', () => {
    const view = mount(Picker, {useHook})
    expect(view.renders).toBe(1)
    act(() => view.current.closeMenu())
    expect(view.renders).toBe(2)
    press('PageDown')
    expect(view.renders).toBe(2)
  })
})

describe.each(packages)('$name getInputProps', ({library}) => {
  test('runs onChange, then onInput, then its own, and returns no onInput', () => {
    const order = []
    const {result} = renderHook(() => library.useCombobox({items}))
    const props = result.current.getInputProps({
      onChange: () => order.push('change'),
      onInput: () => order.push('input'),
    })
    act(() => props.onChange({target: {value: 'ap'}}))
    expect([order, result.current.inputValue, 'onInput' in props]).toEqual([['change', 'input'], 'ap', false])
  })

  test('leaves Enter to an input method', () => {
    const {result} = renderHook(() => library.useCombobox({items, initialIsOpen: true, initialHighlightedIndex: 0}))
    act(() => result.current.getInputProps().onKeyDown({key: 'Enter', which: 229}))
    expect(result.current).toMatchObject({isOpen: true, selectedItem: null})
  })

  test('focuses a plain object on opening, and bears one without focus', () => {
    const {result} = renderHook(() => library.useCombobox({items}))
    const focus = vi.fn()
    for (const node of [{}, {focus}]) {
      result.current.getInputProps().ref(node)
      act(() => result.current.openMenu())
      act(() => result.current.closeMenu())
    }
    expect(focus).toHaveBeenCalledOnce()
  })
})
