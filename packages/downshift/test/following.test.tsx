import {act} from '@testing-library/react'
import {StrictMode, useRef, useState} from 'react'
import {describe, expect, test, vi} from 'vitest'
import {widgets} from './fault-widgets'
import {errors, items, Legacy, mount, packages, press} from './widgets'

describe.each(widgets)('a highlight that follows its item in $name', ({Widget, base}) => {
  const none = Widget === Legacy ? null : -1

  test.each([
    ['outside', undefined],
    ['in', StrictMode],
  ])('is reported once for each move, %s StrictMode', (_, wrapper) => {
    const [onStateChange, onHighlightedIndexChange] = [vi.fn(), vi.fn()]
    const view = mount(Widget, {...base, onStateChange, onHighlightedIndexChange}, {wrapper})
    press('ArrowDown', 'ArrowDown')
    for (const callback of [onStateChange, onHighlightedIndexChange]) callback.mockClear()
    for (const list of [['Acai', ...items], ['Acai', ...items, 'Fig'], ['Fig']]) view.update({items: list})
    const type = Widget === Legacy ? '__autocomplete_unknown__' : '__function_set_highlighted_index__'
    expect(onStateChange.mock.calls.map(([changes]) => changes)).toEqual([
      {type, highlightedIndex: 2},
      {type, highlightedIndex: none},
    ])
    expect(onHighlightedIndexChange).toHaveBeenCalledTimes(Widget === Legacy ? 0 : 2)
  })

  test('comes to rest under a parent that mirrors it and reorders its items on each render', () => {
    function Parent({view}) {
      const [mirrored, setMirrored] = useState()
      const renders = useRef(0)
      view.mirrored = mirrored
      if (++renders.current > 200) throw new Error('It does not end.')
      const list = renders.current % 2 ? items : items.toReversed()
      return <Widget {...base} view={view} items={list} onStateChange={(to) => setMirrored(to.highlightedIndex)} />
    }
    const view = mount(Parent, {})
    press('ArrowDown', 'ArrowDown')
    expect([view.mirrored, errors()]).toEqual([view.current.highlightedIndex, []])
  })
})

test.each(packages)('$name <Downshift> keeps its highlight when the items change while it is closed', ({library}) => {
  function List({view, list}) {
    const Downshift = library.default
    const draw = (helpers) => {
      view.current = helpers
      const row = (item) => <li key={item} {...helpers.getItemProps({item, disabled: item === 'Fig'})} />
      return (
        <div>
          <input {...helpers.getInputProps()} />
          {helpers.isOpen && list.map(row)}
        </div>
      )
    }
    return <Downshift>{draw}</Downshift>
  }
  const view = mount(List, {list: items})
  press('ArrowDown')
  act(() => view.current.closeMenu())
  view.update({list: ['Fig', ...items]})
  act(() => view.current.openMenu())
  expect(view.current.highlightedIndex).toBe(0)
})
