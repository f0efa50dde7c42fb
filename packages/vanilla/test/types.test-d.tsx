import {
  type BindMultipleOptions,
  type BindSingleOptions,
  bindCombobox,
  creatable,
  type MarkupItem,
  matchText,
} from '@detent/vanilla'
import {expectTypeOf, test} from 'vitest'

declare const root: HTMLElement

test('the type of item comes from the markup or `items`, or is written out', () => {
  expectTypeOf(bindCombobox(root).getState().selectedItem).toEqualTypeOf<MarkupItem | null>()
  expectTypeOf(bindCombobox(root, {items: [1]}).getState().selectedItem).toEqualTypeOf<number | null>()
  expectTypeOf(
    bindCombobox<string>(root, {items: [], multiple: root.hidden === true}).getState().selectedItems,
  ).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(bindCombobox<string>(root, {items: [], multiple: true}).getState().selectedItems).toEqualTypeOf<
    string[]
  >()
})

test('with `items: []` it comes from `create`', () => {
  const tags = bindCombobox(root, {
    items: [],
    multiple: true,
    filter: matchText(),
    create: creatable((text) => text),
    onSelectedItemsChange: ({selectedItems}) => expectTypeOf(selectedItems).toEqualTypeOf<string[]>(),
  })
  expectTypeOf(tags.getState().selectedItems).toEqualTypeOf<string[]>()
  const one = bindCombobox(root, {items: [], create: creatable(async (label) => ({label}))})
  expectTypeOf(one.getState().selectedItem).toEqualTypeOf<{label: string} | null>()
  // @ts-expect-error: what is created must be like the items.
  bindCombobox(root, {items: [1], create: creatable((text) => text)})
})

test('a wrapper takes the options as its own', <Item,>() => {
  interface Extended extends BindSingleOptions<Item> {
    label: string
  }
  return [
    (options: Omit<BindMultipleOptions<Item>, 'filter'>): Item[] =>
      bindCombobox(root, {...options, filter: matchText()}).getState().selectedItems,
    ({label, ...options}: Extended): Item | null => bindCombobox(root, options).getState().selectedItem,
    (options: BindSingleOptions<Item> | BindMultipleOptions<Item>): Item[] | undefined =>
      bindCombobox(root, {...options, filter: matchText()}).getState().selectedItems,
  ]
})

test('a handle has the selection by key, which is controlled in one way', () => {
  const items = [{id: 1, label: 'Lima'}]
  expectTypeOf(bindCombobox(null, {items, selectedKey: 1}).selectedKey).toEqualTypeOf<number | null>()
  expectTypeOf(bindCombobox(null, {multiple: true}).selectedKeys).toEqualTypeOf<string[]>()
  // @ts-expect-error: both control it.
  bindCombobox(null, {items, selectedKey: 1, selectedItem: null})
})
