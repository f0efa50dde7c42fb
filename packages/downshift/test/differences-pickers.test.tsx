import {act, fireEvent, render, renderHook} from '@testing-library/react'
import {Window} from 'happy-dom'
import {Component, memo, useState} from 'react'
import {expect, vi} from 'vitest'
import {difference, thrownBy} from './difference'
import {control, errors, items, mount, option, Picker, press, status, typeAt, wait} from './widgets'

const select = (library, props = {}) => mount(Picker, {useHook: library.useSelect, ...props})
const combobox = (library, props = {}) => mount(Picker, {useHook: library.useCombobox, ...props})

difference(
  'round-for-each-event',
  (library) => {
    const heard = []
    const onSelectedItemChange = ({selectedItem}) => heard.push(selectedItem)
    const view = select(library, {
      selectedItem: null,
      initialIsOpen: true,
      onSelectedItemChange,
      onIsOpenChange: ({isOpen}) => heard.push(isOpen),
    })
    act(() => {
      view.current.selectItem('Apple')
      view.current.closeMenu()
    })
    return heard
  },
  {downshift: [false], detent: ['Apple', false]},
)

difference(
  'highlight-follows-item',
  (library) => {
    const view = combobox(library)
    press('ArrowDown', 'ArrowDown', 'ArrowDown')
    view.update({items: ['Acai', ...items]})
    press('Enter')
    return view.current.selectedItem
  },
  {downshift: 'Apricot', detent: 'Banana'},
)

difference(
  'no-dangling-descendant',
  (library) => {
    combobox(library, {initialIsOpen: true, highlightedIndex: 3, items: ['Apple']})
    return control()
      .getAttribute('aria-activedescendant')
      .replace(/.*item/, 'item')
  },
  {downshift: 'item-3', detent: ''},
)

difference(
  'never-picks-undefined',
  (library) => {
    const view = select(library, {initialIsOpen: true, highlightedIndex: 3, items: ['Apple']})
    press('Enter')
    return [view.current.selectedItem, view.current.isOpen]
  },
  {downshift: [undefined, false], detent: [null, false]},
)

difference(
  'no-index-is-minus-one',
  (library) => {
    const view = select(library, {initialIsOpen: true, initialHighlightedIndex: null, initialSelectedItem: 'Apple'})
    const names = control().getAttribute('aria-activedescendant').endsWith('item-null')
    press('Enter')
    return [names, view.current.selectedItem]
  },
  {downshift: [true, undefined], detent: [false, 'Apple']},
)

difference(
  'caret-stays',
  (library) => {
    function Parent() {
      const [text, setText] = useState('Aple')
      return (
        <Picker
          useHook={library.useCombobox}
          inputValue={text}
          onInputValueChange={({inputValue}) => setText(inputValue)}
        />
      )
    }
    render(<Parent />)
    typeAt(3, 'Apple')
    return [control().value, control().selectionStart]
  },
  {downshift: ['Apple', 5], detent: ['Apple', 3]},
)

difference(
  'composition-keeps-its-keys',
  (library) => {
    const view = combobox(library, {initialIsOpen: true, initialHighlightedIndex: 0})
    fireEvent.keyDown(control(), {key: 'ArrowDown', isComposing: true})
    const {highlightedIndex} = view.current
    fireEvent.keyDown(control(), {key: 'Escape', keyCode: 229})
    return [highlightedIndex, view.current.isOpen]
  },
  {downshift: [1, false], detent: [0, true]},
)

function typeahead(library, props, ...keys) {
  const view = select(library, props)
  for (const key of keys) fireEvent.keyDown(control(), typeof key === 'string' ? {key} : key)
  return view.current.highlightedIndex
}

difference('typeahead-ignores-accents', (library) => typeahead(library, {items: ['Feta', 'Édam']}, 'e'), {
  downshift: -1,
  detent: 1,
})

difference('shortcuts-do-not-type', (library) => typeahead(library, {}, {key: 'c', ctrlKey: true}), {
  downshift: 3,
  detent: -1,
})

difference('typeahead-reaches-last-item', (library) => typeahead(library, {initialInputValue: 'c'}, 'h'), {
  downshift: -1,
  detent: 3,
})

difference(
  'falsy-items-are-items',
  (library) => {
    const view = combobox(library, {items: [1, 0, 2], initialIsOpen: true})
    fireEvent.click(option(1))
    fireEvent.click(control())
    return [control().value, view.current.highlightedIndex]
  },
  {downshift: ['', -1], detent: ['0', 1]},
)

difference(
  'selected-by-key',
  (library) => {
    const props = {items: [{id: 1}], selectedItem: {id: 1}, itemToKey: (item) => item?.id, itemToString: () => 'One'}
    select(library, {...props, initialIsOpen: true})
    return option(0).getAttribute('aria-selected')
  },
  {downshift: 'false', detent: 'true'},
)

difference(
  'undefined-means-default',
  (library) => thrownBy(() => select(library, {initialIsOpen: true, isItemDisabled: undefined})),
  {downshift: expect.stringContaining('not a function'), detent: undefined},
)

difference(
  'still-pointer-stays-out',
  (library) => {
    const {result} = renderHook(() => library.useSelect({items, initialIsOpen: true}))
    const hover = (index) =>
      act(() => result.current.getItemProps({index}).onMouseMove({isTrusted: true, clientX: 5, clientY: 5}))
    hover(0)
    act(() => result.current.getToggleButtonProps().onKeyDown({key: 'End', preventDefault() {}}))
    hover(1)
    return result.current.highlightedIndex
  },
  {downshift: 1, detent: 3},
)

difference(
  'rows-keep-their-handlers',
  (library) => {
    const many = Array.from({length: 1000}, (_, index) => `Item ${index}`)
    const rendered = vi.fn()
    const Row = memo(({innerRef, ...props}) => <li ref={innerRef} {...props} data-count={rendered()} />)
    function List({view}) {
      view.current = library.useCombobox({items: many, initialIsOpen: true, initialHighlightedIndex: 0})
      return many.map((item, index) => <Row key={item} {...view.current.getItemProps({index, refKey: 'innerRef'})} />)
    }
    const view = mount(List, {})
    rendered.mockClear()
    act(() => view.current.setHighlightedIndex(1))
    return rendered.mock.calls.length
  },
  {downshift: 1000, detent: 2},
)

difference(
  'menu-may-mount-late',
  (library) => {
    function Late() {
      const {isOpen, getMenuProps, getInputProps} = library.useCombobox({items})
      return (
        <>
          <input {...getInputProps()} />
          {isOpen && <ul {...getMenuProps()} />}
        </>
      )
    }
    render(<Late />)
    press('ArrowDown')
    wait(1000)
    return errors().length
  },
  {downshift: 1, detent: 0},
)

difference(
  'finds-its-own-document',
  (library) => {
    const frame = new Window().document
    const container = frame.body.appendChild(frame.createElement('div'))
    const view = mount(Picker, {useHook: library.useCombobox}, {container})
    act(() => view.current.openMenu())
    fireEvent.mouseDown(frame.body)
    act(() => container.querySelector('input').blur())
    fireEvent.mouseUp(frame.body)
    const closedByClick = !view.current.isOpen
    act(() => view.current.openMenu())
    fireEvent.touchEnd(frame.body)
    return [closedByClick, !view.current.isOpen]
  },
  {downshift: [true, false], detent: [true, true]},
)

class Boundary extends Component {
  state = {error: undefined}
  static getDerivedStateFromError = (error) => ({error})
  render = () => (this.state.error ? 'Caught' : this.props.children)
}

difference(
  'callback-errors-spare-the-tree',
  (library) => {
    const onIsOpenChange = () => {
      throw new Error('Mine')
    }
    // React 18 passes each error through the window on its way to a boundary, and happy-dom would throw it from there.
    const {settings} = window.happyDOM
    const {errorCapture, disableErrorCapturing} = settings
    Object.assign(settings, {errorCapture: 'tryAndCatch', disableErrorCapturing: false})
    const view = mount(Picker, {useHook: library.useSelect, onIsOpenChange}, {wrapper: Boundary})
    press('ArrowDown')
    Object.assign(settings, {errorCapture, disableErrorCapturing})
    return [thrownBy(() => wait(0)), view.container.textContent]
  },
  {downshift: [undefined, 'Caught'], detent: ['Mine', items.join('')]},
)

difference(
  'status-outlives-other-hooks',
  (library) => {
    const [speaker, other] = [select(library, {getA11yStatusMessage: () => 'Open'}), select(library)]
    act(() => speaker.current.openMenu())
    wait(200)
    other.unmount()
    return status()?.textContent
  },
  {downshift: undefined, detent: 'Open'},
)
