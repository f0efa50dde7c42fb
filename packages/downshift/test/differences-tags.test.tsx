import {act, fireEvent, renderHook, screen} from '@testing-library/react'
import {vi} from 'vitest'
import {difference, thrownBy} from './difference'
import {items, mount, press, Selection, Tags} from './widgets'

difference(
  'focus-survives-removal',
  (library) => {
    const focusAfterEachRemoval = (Widget, props) => {
      const view = mount(Widget, {library, ...props})
      act(() => screen.getByText('Apple').focus())
      const seen = [0, 1].map(() => {
        fireEvent.keyDown(document.activeElement, {key: 'Delete'})
        return document.activeElement.tagName
      })
      view.unmount()
      return seen.join()
    }
    const two = items.slice(0, 2)
    return [
      focusAfterEachRemoval(Selection, {initialSelectedItems: two, initialActiveIndex: 0}),
      focusAfterEachRemoval(Tags, {initialItems: two}),
      focusAfterEachRemoval(Tags, {initialItems: two, withInput: false}),
    ]
  },
  {downshift: ['BODY,BODY', 'SPAN,BODY', 'SPAN,BODY'], detent: ['SPAN,INPUT', 'SPAN,INPUT', 'SPAN,DIV']},
)

difference(
  'nothing-removed-nothing-said',
  (library) => {
    const onSelectedItemsChange = vi.fn()
    mount(Selection, {library, initialSelectedItems: [], onSelectedItemsChange})
    press('Backspace')
    return onSelectedItemsChange.mock.calls.length
  },
  {downshift: 1, detent: 0},
)

difference(
  'keys-without-active-tag',
  (library) => {
    const view = mount(Tags, {library, initialItems: ['a', 'b'], initialActiveIndex: -1})
    for (const key of ['Delete', 'ArrowLeft']) fireEvent.keyDown(screen.getByRole('listbox'), {key})
    return [view.current.items.join(''), view.current.activeIndex]
  },
  {downshift: ['aab', -2], detent: ['ab', 1]},
)

difference(
  'no-list-is-an-empty-list',
  (library) => {
    const useWith = (selectedItems) => renderHook(() => library.useMultipleSelection({selectedItems})).result
    const pressIn = ({current}, key) => act(() => current.getDropdownProps().onKeyDown({key}))
    const [withFalse, withNull] = [useWith(false), useWith(null)]
    pressIn(withFalse, 'ArrowLeft')
    return [withFalse.current.activeIndex, !!thrownBy(() => pressIn(withNull, 'Backspace'))]
  },
  {downshift: [Number.NaN, true], detent: [-1, false]},
)
