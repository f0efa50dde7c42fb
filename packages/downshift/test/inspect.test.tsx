import {act, fireEvent, screen} from '@testing-library/react'
import {StrictMode} from 'react'
import {expect, test} from 'vitest'
import {detent, Legacy, mount, Picker, press, Selection, Tags} from './widgets'

function inspected(Widget, props) {
  const seen = []
  const view = mount(Widget, {library: detent, inspect: (event) => seen.push(event), ...props}, {wrapper: StrictMode})
  const of = (type: string) => seen.filter((event) => event.type === `@xstate.${type}`)
  return Object.assign(view, {
    charts: () => of('actor').map(({actorRef}) => actorRef.logic.id),
    events: () => of('event').map(({event}) => event.type),
    snapshot: () => of('snapshot').at(-1).snapshot,
  })
}

test.each([
  ['useSelect', 'select', Picker, {useHook: detent.useSelect}],
  ['useCombobox', 'combobox', Picker, {useHook: detent.useCombobox}],
  ['<Downshift>', 'combobox', Legacy, {}],
])('%s shows the %s chart, in the state that the page shows', (_, chart, Widget, props) => {
  const view = inspected(Widget, props)
  expect(view.charts()).toEqual([chart])
  press('ArrowDown', 'ArrowDown')
  expect(view.snapshot().value).toMatchObject({popup: 'open', highlight: 'keyboard'})
  press('Enter')
  expect(view.events()).toEqual(expect.arrayContaining(['key.down', 'key.enter']))
  expect(view.snapshot().value.popup).toBe('closed')
  expect(view.snapshot().context.selection.items()).toEqual(['Apricot'])
})

test('the chart follows controlled props and the reducer', () => {
  const stateReducer = (_, {changes}) => ({...changes, highlightedIndex: 3})
  const view = inspected(Picker, {useHook: detent.useSelect, isOpen: false, stateReducer})
  act(() => view.current.openMenu())
  expect([view.snapshot().value.popup, view.snapshot().context.highlight.index]).toEqual(['closed', 3])
  view.update({isOpen: true})
  expect([view.snapshot().value.popup, view.snapshot().context.highlight.index]).toEqual(['open', 3])
})

test.each([
  ['useMultipleSelection', Selection],
  ['useTagGroup', Tags],
])('%s shows the tag group chart', (_, Widget) => {
  const view = inspected(Widget, {})
  fireEvent.click(screen.getByText('Banana'))
  fireEvent.keyDown(screen.getByText('Banana'), {key: 'Delete'})
  expect(view.charts()).toEqual(['tagGroup'])
  expect(view.events()).toEqual(expect.arrayContaining(['tag.click', 'tag.delete']))
  expect(view.snapshot().context.selection.items()).toEqual(['Apple', 'Apricot', 'Cherry'])
})
