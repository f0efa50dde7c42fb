import {act, fireEvent, render, screen} from '@testing-library/react'
import {createRef} from 'react'
import {createPortal} from 'react-dom'
import {describe, expect, test, vi} from 'vitest'
import {control, errors, items, Legacy, mount, option, packages, press, status, type, wait} from './widgets'

const getters = ['Root', 'Label', 'Input', 'ToggleButton', 'Menu', 'Item'].map((part) => `get${part}Props`)
const actions =
  'openMenu closeMenu toggleMenu selectItem selectItemAtIndex selectHighlightedItem setHighlightedIndex clearSelection reset setState clearItems setItemCount unsetItemCount'.split(
    ' ',
  )

describe.each(packages)('$name <Downshift>', ({library, library: {default: Downshift}}) => {
  const setUp = (props = {}) => mount(Legacy, {library, ...props})
  const draw = (children, props = {}) => render(<Downshift {...props}>{children}</Downshift>).container

  describe('rendering', () => {
    test('calls children once for each render, with stable helpers', () => {
      const view = setUp()
      const first = view.current
      const state = ['highlightedIndex', 'isOpen', 'inputValue', 'selectedItem']
      expect(Object.keys(first).sort()).toEqual([...state, 'id', 'itemToString', ...getters, ...actions].sort())
      act(() => first.closeMenu())
      expect(view.renders).toBe(2)
      for (const name of [...getters, ...actions]) expect(view.current[name]).toBe(first[name])
    })

    test('shows the getters, the actions, the state and the registered items on its ref', () => {
      const ref = createRef()
      draw(({getItemProps}) => <div {...getItemProps({item: 'Fig', index: 1})} />, {ref})
      for (const name of [...getters, ...actions]) expect(ref.current[name]).toBeTypeOf('function')
      expect([...ref.current.items]).toEqual([undefined, 'Fig'])
      act(() => ref.current.openMenu())
      expect(ref.current.state.isOpen).toBe(true)
      ref.current.clearItems()
      expect(ref.current.items).toEqual([])
      act(() => ref.current.setState({inputValue: 'set'}))
      act(() => ref.current.closeMenu())
      expect(ref.current.state).toMatchObject({inputValue: 'set', isOpen: false})
    })

    test('renders nothing for no children or a falsy result, and the first entry of an array', () => {
      expect([draw(undefined).innerHTML, draw(() => false).innerHTML]).toEqual(['', ''])
      expect(draw(() => [<p key="a">a</p>, <p key="b">b</p>]).textContent).toBe('a')
      expect(draw([() => <p key="a">a</p>]).textContent).toBe('a')
    })

    test('gives a DOM root the root props under its own', () => {
      const root = draw(() => <div {...{'aria-haspopup': 'grid'}} />, {id: 'w'}).firstChild
      expect([root.getAttribute('aria-haspopup'), root.getAttribute('aria-labelledby')]).toEqual(['grid', 'w-label'])
    })

    const Plain = ({innerRef}) => <div ref={innerRef} />

    test('throws for another root without getRootProps, unless suppressed', () => {
      expect(() => draw(() => <Plain />)).toThrow(/getRootProps/)
      expect(draw(() => <Plain />, {suppressRefError: true}).innerHTML).toBe('<div></div>')
    })

    test.each([
      ['a component with the default refKey', ({getRootProps}) => getRootProps() && <Plain />, [/refKey/, /"ref"/]],
      [
        'a DOM element with a refKey',
        ({getRootProps}) => getRootProps({refKey: 'innerRef'}) && <div />,
        [/refKey/, /"innerRef"/],
      ],
      [
        'a component that lacks the ref',
        ({getRootProps}) => getRootProps({refKey: 'innerRef'}) && <Plain />,
        [/"innerRef"/],
      ],
      ['a component with its refKey', ({getRootProps}) => <Plain {...getRootProps({refKey: 'innerRef'})} />, []],
      ['a suppressed mistake', ({getRootProps}) => getRootProps({}, {suppressRefError: true}) && <Plain />, []],
    ])('judges a root that is %s', (_, children, expected) => {
      draw(children)
      expect(errors()).toEqual(expected.map((pattern) => expect.stringMatching(pattern)))
    })

    test('names the refKey of an open menu that has no node, after each commit', () => {
      const ref = createRef()
      draw(({getMenuProps}) => getMenuProps({refKey: 'innerRef'}) && <div />, {ref, initialIsOpen: true})
      act(() => ref.current.openMenu())
      expect(errors()).toEqual([expect.stringContaining('innerRef'), expect.stringContaining('innerRef')])
    })

    test('fixes its ids at construction', () => {
      const view = setUp({id: 'first', menuId: 'menu'})
      view.update({id: 'second', menuId: 'other'})
      expect([view.current.id, control().id, screen.getByRole('listbox').id]).toEqual(['first', 'first-input', 'menu'])
    })

    test('warns once on mount about a plain object that has no text', () => {
      const item = {name: 'Fig'}
      setUp({initialSelectedItem: item})
      expect(console.warn.mock.calls).toEqual([expect.arrayContaining([expect.stringContaining('itemToString'), item])])
      expect(setUp({initialSelectedItem: {toString: () => 'Fig'}}).current.inputValue).toBe('Fig')
      expect(console.warn).toHaveBeenCalledOnce()
    })
  })

  describe('getters', () => {
    test.each([
      ['a label', {'aria-label': 'Fruit'}],
      [
        'disabled',
        {
          disabled: true,
          onClick() {},
          onKeyDown() {},
          onKeyUp() {},
          onBlur() {},
          onChange() {},
          onInput() {},
          onMouseMove() {},
          onMouseDown() {},
        },
      ],
      ['native handlers', {onPress() {}, onChangeText() {}}],
      ['a refKey', {refKey: 'innerRef', isSelected: true}],
    ])('give Downshift’s props when passed %s', (_, given) => {
      const shapeOf = (library) => {
        const {current} = mount(Legacy, {library, id: 'w'})
        const entries = (name) =>
          Object.entries(current[name](name === 'getItemProps' ? {item: 'Fig', ...given} : given))
        return getters.map((name) =>
          Object.fromEntries(
            entries(name).map(([key, value]) => [key, typeof value === 'function' ? 'function' : value]),
          ),
        )
      }
      expect(shapeOf(library)).toStrictEqual(shapeOf(packages[0].library))
    })

    test('append items without an index, and log an error without an item', () => {
      const {current} = setUp({id: 'w'})
      expect(items.map((item) => current.getItemProps({item}).id).at(-1)).toBe('w-item-3')
      current.getItemProps({})
      expect(errors()).toEqual([expect.stringMatching(/item.*getItemProps|getItemProps.*item/)])
    })

    test('honour preventDownshiftDefault', () => {
      const view = setUp()
      const onKeyDown = (event) => Object.assign(event, {preventDownshiftDefault: true})
      act(() => view.current.getInputProps({onKeyDown}).onKeyDown({key: 'ArrowDown', preventDefault() {}}))
      expect(view.current.isOpen).toBe(false)
    })
  })

  test('counts by setItemCount, else itemCount, else the registered items', () => {
    const view = setUp({initialIsOpen: true})
    const last = () => {
      press('End')
      return view.current.highlightedIndex
    }
    expect(last()).toBe(3)
    view.update({itemCount: 10})
    const {renders} = view
    view.current.setItemCount(20)
    expect([view.renders, last()]).toEqual([renders, 19])
    view.current.unsetItemCount()
    expect(last()).toBe(9)
  })

  test('reports the text before the reducer sees it, so an action called there comes first', () => {
    const order = []
    const stateReducer = (_, changes) =>
      order.push(Object.keys(changes).includes('inputValue') ? 'text' : 'action') && changes
    const view = setUp({stateReducer, onInputValueChange: (_, helpers) => helpers.setHighlightedIndex(2)})
    type('a')
    expect([order, view.current.highlightedIndex]).toEqual([['action', 'text'], null])
  })

  test('gives onSelect the item from before the reducer, and onChange the one after', () => {
    const [onSelect, onChange] = [vi.fn(), vi.fn()]
    setUp({initialIsOpen: true, onSelect, onChange, stateReducer: (_, changes) => ({...changes, selectedItem: 'Fig'})})
    fireEvent.click(option(0))
    expect([onSelect.mock.calls[0][0], onChange.mock.calls[0][0]]).toEqual(['Apple', 'Fig'])
  })

  test('asks selectedItemChanged whether a new prop is another item', () => {
    const view = setUp({selectedItem: 'Apple', selectedItemChanged: (before, now) => before[0] !== now[0]})
    view.update({selectedItem: 'Apricot'})
    expect(control().value).toBe('Apple')
    view.update({selectedItem: 'Fig'})
    expect(control().value).toBe('Fig')
  })

  test('outside tests, toggles after a timer that unmounting cancels', () => {
    vi.stubEnv('NODE_ENV', 'development')
    const onStateChange = vi.fn()
    const view = setUp({onStateChange})
    fireEvent.click(screen.getByTestId('toggle'))
    expect([view.current.isOpen, document.activeElement]).toEqual([false, screen.getByTestId('toggle')])
    wait(0)
    expect(view.current.isOpen).toBe(true)
    fireEvent.click(screen.getByTestId('toggle'))
    view.unmount()
    wait(1000)
    expect([onStateChange.mock.calls.length, status()]).toEqual([1, null])
  })

  test('counts a menu in a portal as inside', () => {
    const onOuterClick = vi.fn()
    draw(({getMenuProps}) => <div>{createPortal(<ul {...getMenuProps()} />, document.body)}</div>, {
      initialIsOpen: true,
      onOuterClick,
    })
    fireEvent.mouseUp(screen.getByRole('listbox'))
    expect(onOuterClick).not.toHaveBeenCalled()
    fireEvent.mouseUp(document.body)
    expect(onOuterClick).toHaveBeenCalledOnce()
  })

  test('scrolls with no menu node where getMenuProps is not used', () => {
    const [ref, scrollIntoView] = [createRef(), vi.fn()]
    draw(() => <div />, {ref, scrollIntoView})
    act(() => ref.current.setHighlightedIndex(1))
    expect(scrollIntoView.mock.calls).toEqual([[null, undefined]])
  })

  test('says how many results there are when that changes, and leaves the element on unmount', () => {
    const view = setUp()
    const said = (change) => {
      change()
      wait(200)
      const text = status()?.textContent
      wait(500)
      return text
    }
    expect(said(() => press('ArrowDown'))).toMatch(/^4 results.*Enter/)
    expect(said(() => press('ArrowDown'))).toBe('')
    expect(said(() => view.update({items: ['Fig']}))).toMatch(/^1 result\b/)
    expect(said(() => view.update({items: []}))).toMatch(/^No results/)
    view.unmount()
    expect(status()).not.toBeNull()
  })
})
