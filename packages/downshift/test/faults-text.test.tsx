import {act, fireEvent, render} from '@testing-library/react'
import * as React from 'react'
import {createPortal} from 'react-dom'
import {describe, expect, test, vi} from 'vitest'
import {click, itemToString, widgets} from './fault-widgets'
import {control, detent, errors, items, mount, option, Picker, press, type, typeAt, wait} from './widgets'

describe.each(widgets.slice(1))('$name text', ({Widget, base}) => {
  const setUp = (props = {}) => mount(Widget, {...base, ...props})

  test('leaves every key to an input method, yet filters and takes a tap meanwhile', () => {
    const view = setUp({initialIsOpen: true, initialHighlightedIndex: 1})
    for (const key of ['ArrowDown', 'Enter', 'Escape']) fireEvent.keyDown(control(), {key, isComposing: true})
    fireEvent.keyDown(control(), {key: 'Enter', keyCode: 229})
    expect(view.current).toMatchObject({isOpen: true, highlightedIndex: 1, selectedItem: null})
    fireEvent.compositionStart(control())
    type('ap')
    expect(view.current.inputValue).toBe('ap')
    click(option(0))
    expect(control().value).toBe('Apple')
  })

  test('keeps the caret in a text that onStateChange controls, and shows a text that the parent keeps', () => {
    function Parent() {
      const [text, setText] = React.useState('Aple')
      const onStateChange = ({inputValue}) => inputValue?.length < 6 && setText(inputValue)
      return <Widget {...base} inputValue={text} onStateChange={onStateChange} />
    }
    render(<Parent />)
    typeAt(3, 'Apple')
    expect([control().value, control().selectionStart]).toEqual(['Apple', 3])
    type('Apples')
    expect(control().value).toBe('Apple')
  })

  test('shows the new item when the parent takes a pick late', () => {
    const view = setUp({selectedItem: 'Apple', initialIsOpen: true})
    fireEvent.click(option(2))
    view.update({selectedItem: 'Banana'})
    expect(control().value).toBe('Banana')
  })

  test('restores the text on picking the selected item again, and reports no new selection', () => {
    const [onStateChange, changed] = [vi.fn(), vi.fn()]
    const view = setUp({initialSelectedItem: 'Apple', onStateChange, onChange: changed, onSelectedItemChange: changed})
    type('App')
    fireEvent.click(option(0))
    expect([control().value, view.current.isOpen, changed.mock.calls]).toEqual(['Apple', false, []])
    expect(onStateChange.mock.lastCall[0]).toMatchObject({
      type: expect.stringMatching(/item_click|click_item/),
      inputValue: 'Apple',
    })
  })

  test('lets Enter submit a form only while closed', () => {
    setUp()
    const submits = () => fireEvent.keyDown(control(), {key: 'Enter'})
    press('ArrowDown')
    expect([submits(), submits()]).toEqual([false, true])
  })
})

describe('useCombobox', () => {
  test('does not loop on a controlled item that is made anew on each render', () => {
    function Fresh({view}) {
      view.current = detent.useCombobox({items: [], selectedItem: {name: 'Apple'}, itemToString})
      return null
    }
    const view = mount(Fresh, {})
    view.update({})
    expect(view.current.inputValue).toBe('Apple')
  })

  test('tells a controlling parent the last word of a batch', () => {
    function Parent(props) {
      const [text, setText] = React.useState('')
      return <Picker {...props} inputValue={text} onInputValueChange={({inputValue}) => setText(inputValue)} />
    }
    const view = mount(Parent, {useHook: detent.useCombobox})
    act(() => {
      view.current.selectItem('Apple')
      view.current.setInputValue('')
    })
    expect(view.current).toMatchObject({selectedItem: 'Apple', inputValue: ''})
  })

  test('takes a click in a menu that a portal mounts only while open', () => {
    function Portalled({view}) {
      const box = detent.useCombobox({items})
      view.current = box
      const menu = (
        <ul {...box.getMenuProps()}>
          <li {...box.getItemProps({index: 1})} />
        </ul>
      )
      return (
        <>
          <input {...box.getInputProps()} />
          {box.isOpen && createPortal(menu, document.body)}
        </>
      )
    }
    const view = mount(Portalled, {})
    press('ArrowDown')
    click(option(0))
    wait(1000)
    expect([view.current.selectedItem, errors()]).toEqual(['Apricot', []])
  })

  test('never shows its functions a hole in a windowed list', () => {
    const windowed = Object.assign(new Array(100), {0: {name: 'Apple'}, 1: {name: 'Fig'}})
    const strict = (item) => item.name
    const view = mount(Picker, {
      useHook: detent.useCombobox,
      items: windowed,
      itemToString: strict,
      itemToKey: strict,
      isItemDisabled: (item) => !strict(item),
    })
    press('ArrowDown', 'ArrowDown')
    view.update({items: Object.assign(new Array(100), {5: {name: 'Fig'}})})
    expect(view.current.highlightedIndex).toBe(5)
    press('End')
    expect([view.current.highlightedIndex, errors()]).toEqual([99, []])
  })
})
