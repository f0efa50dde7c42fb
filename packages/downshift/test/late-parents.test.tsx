import {act, fireEvent} from '@testing-library/react'
import {useState} from 'react'
import {describe, expect, test, vi} from 'vitest'
import {control, Legacy, mount, option, Picker, packages, press, type, wait} from './widgets'

describe.each(packages)('$name', ({library}) => {
  const useHook = library.useCombobox

  describe.each([
    {name: 'useCombobox', Widget: Picker, base: {useHook}},
    {name: '<Downshift>', Widget: Legacy, base: {library}},
  ])('$name', ({Widget, base}) => {
    test('saves a pick once, for a parent that stores it late and clears it with the text', () => {
      const saved = []
      function Parent() {
        const [value, setValue] = useState(null)
        function onStateChange({selectedItem, inputValue}) {
          const next = inputValue === '' ? null : selectedItem
          if (next === undefined) return
          saved.push(next)
          setTimeout(setValue, 20, next)
        }
        return <Widget {...base} selectedItem={value} onStateChange={onStateChange} />
      }
      mount(Parent, {})
      press('ArrowDown', 'Enter')
      const meanwhile = control().value
      wait(100)
      expect([meanwhile, control().value, saved]).toEqual(['Apple', 'Apple', ['Apple']])
    })

    test.each([null, 'Apple'])('shows a pick while the parent holds %o', (selectedItem) => {
      mount(Widget, {...base, selectedItem, initialIsOpen: true}).update({})
      fireEvent.click(option(2))
      wait(1000)
      expect(control().value).toBe('Banana')
    })

    test('picks nothing by its text alone, and keeps the selection under another text', () => {
      const view = mount(Widget, {...base, initialSelectedItem: 'Apple'})
      for (const text of ['Cherry', 'zzz', '']) {
        type(text)
        press('Enter')
        expect(view.current).toMatchObject({selectedItem: 'Apple', inputValue: text})
        act(() => control().focus())
        type(text)
        act(() => control().blur())
        wait(0)
        expect(view.current.selectedItem).toBe('Apple')
      }
    })
  })

  test.each([
    ['the next event', (view) => view.current.openMenu()],
    ['a second pick', (view) => view.current.selectItem('Cherry')],
  ])('useCombobox takes a pick for refused at %s', (_, next) => {
    const view = mount(Picker, {useHook, selectedItem: 'Apple'})
    act(() => view.current.selectItem('Banana'))
    act(() => next(view))
    expect(control().value).toBe('Apple')
  })

  test('useCombobox keeps its text when a selectedItem of undefined becomes null', () => {
    const onInputValueChange = vi.fn()
    mount(Picker, {useHook, initialSelectedItem: 'Apple', onInputValueChange}).update({selectedItem: null})
    expect([control().value, onInputValueChange.mock.calls]).toEqual(['Apple', []])
  })
})
