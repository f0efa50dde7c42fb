import {comboboxChart, createStore, listboxChart, matchText, selectChart, selectLike} from '@detent/core'
import {expect, test, vi} from 'vitest'
import {initialTransition} from 'xstate'

const items = ['Apple', 'Banana', 'Cherry'].map((label, id) => ({id, label}))
const [apple, banana] = items

const selections = [
  {},
  {selectedItem: null},
  {selectedItem: banana},
  {initialSelectedItem: apple},
  {defaultSelectedKey: '1'},
  {selectedKey: 'not there'},
  {multiple: true},
  {multiple: true, maxSelected: 0},
  {multiple: true, selectedItems: [apple]},
  {multiple: true, initialSelectedItems: items, maxSelected: 2},
  {multiple: true, selectedKeys: [1, 'not there'], maxSelected: 2},
]
const others = [
  {},
  {disabled: true},
  {isOpen: false, inputValue: '', highlightedIndex: -1},
  {initialIsOpen: true},
  {defaultHighlightedIndex: 1},
  {initialInputValue: 'an', filter: matchText()},
  {confirm: true, filter: matchText()},
  {features: [selectLike({standsForNone: (item) => item === apple})]},
]

/** All of a snapshot, with what its sets and lists hold in place of their functions. */
function contentOf({value, tags, status, context}) {
  const plain = (_, each) => {
    if (each?.awaitedKeys) return {keys: each.keys(), items: each.items()}
    return each?.rowAt ? {rows: each.rowCount, likely: each.likelyPosition} : each
  }
  const {highlight, list} = context
  return [value, tags, status, JSON.parse(JSON.stringify(context, plain)), highlight.list === list]
}

test.each(Object.entries({selectChart, comboboxChart, listboxChart}))(
  'a store of %s starts just as its machine does, whichever started before it',
  (_, chart) => {
    for (const selection of selections) {
      for (const other of others) {
        const options = {items, ...selection, ...other}
        const [entered] = initialTransition(chart.machine, options)
        expect(contentOf(createStore(chart, options).getSnapshot()), JSON.stringify(options)).toEqual(
          contentOf(entered),
        )
      }
    }
  },
)

test('pickers that start at rest in the same states do not each enter the chart', () => {
  createStore(selectChart, {items, selectedItem: apple})
  const enter = vi.spyOn(selectChart.machine, 'getInitialSnapshot')
  const stores = items.map((selectedItem) => createStore(selectChart, {items, selectedItem}))
  expect(enter).not.toHaveBeenCalled()
  enter.mockRestore()
  stores[0].send({type: 'key.down'})
  expect(stores.map((store) => [store.getState().selectedItem, store.getState().isOpen])).toEqual([
    [apple, true],
    [banana, false],
    [items[2], false],
  ])
})
