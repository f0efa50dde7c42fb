import {act, render} from '@testing-library/react'
import {createRef, forwardRef} from 'react'
import {expect, test, vi} from 'vitest'
import {difference} from './difference'
import {detent, errors, Legacy, mount, press} from './widgets'

difference(
  'on-select-gets-null',
  (library) => {
    const onSelect = vi.fn()
    mount(Legacy, {library, initialSelectedItem: 'Apple', onSelect})
    press('Escape')
    return onSelect.mock.calls.map(([item]) => item)
  },
  {downshift: [undefined], detent: [null]},
)

difference(
  'escape-reads-controlled-open',
  (library) => {
    const view = mount(Legacy, {library, initialSelectedItem: 'Apple', isOpen: false})
    view.update({isOpen: true})
    press('Escape')
    return view.current.selectedItem
  },
  {downshift: null, detent: 'Apple'},
)

difference(
  'scrolls-once-on-opening',
  (library) => {
    const scrollIntoView = vi.fn()
    const view = mount(Legacy, {library, isOpen: false, initialHighlightedIndex: 2, scrollIntoView})
    for (const _ of [1, 2, 3]) view.update({isOpen: true})
    return scrollIntoView.mock.calls.length
  },
  {downshift: 3, detent: 1},
)

difference(
  'highlight-calls-back',
  (library) => {
    const done = vi.fn()
    const view = mount(Legacy, {library})
    act(() => view.current.setHighlightedIndex(1, {}, done))
    return done.mock.calls.length
  },
  {downshift: 0, detent: 1},
)

difference(
  'equal-items-get-own-ids',
  (library) => {
    const {current} = mount(Legacy, {library, id: 'w'})
    return ['Fig', 'Fig'].map((item) => current.getItemProps({item}).id)
  },
  {downshift: ['w-item-0', 'w-item-0'], detent: ['w-item-0', 'w-item-1']},
)

// What Downshift does with a root's ref depends on the version of React, so only Detent's side is held here.
test('root-keeps-its-ref: a root keeps its own ref, and a sound root draws no error', () => {
  const Downshift = detent.default
  const Forwarding = forwardRef((props, ref) => <div {...props} ref={ref} />)
  const own = createRef()
  render(<Downshift>{() => <div ref={own} />}</Downshift>)
  render(<Downshift>{({getRootProps}) => <div {...getRootProps()} />}</Downshift>)
  render(<Downshift>{({getRootProps}) => <Forwarding {...getRootProps()} />}</Downshift>)
  expect(own.current.getAttribute('role')).toBe('combobox')
  expect(errors()).toEqual([])
})
