import {commands, type ItemKey, remote, type SingleListOptions, useCombobox, useSelect} from '@detent/react'
import * as native from '@detent/react/native'
import {expectTypeOf, test} from 'vitest'

const cities = [{id: 1, label: 'Lima'}]
type City = (typeof cities)[number]
declare const city: City | null
declare const id: number | null

test('a key has the type of its item’s id', () => {
  const box = useCombobox({
    items: cities,
    selectedKey: id,
    onSelectedKeyChange: ({selectedKey}) => expectTypeOf(selectedKey).toEqualTypeOf<number | null>(),
  })
  expectTypeOf(box.selectedKey).toEqualTypeOf<number | null>()
  expectTypeOf(useSelect({items: ['a'], multiple: true}).selectedKeys).toEqualTypeOf<string[]>()
  expectTypeOf<ItemKey<{code: string}>>().toEqualTypeOf<string | number>()
})

test('a change of many values says what was added', () => {
  useSelect({
    items: cities,
    multiple: true,
    selectedKeys: ['1'],
    onSelectedKeysChange: ({added}) => expectTypeOf(added).toEqualTypeOf<number[]>(),
    onSelectedItemsChange: ({removed}) => expectTypeOf(removed).toEqualTypeOf<City[]>(),
  })
})

test('a selection is controlled in one way, which fits `multiple`', () => {
  // @ts-expect-error: both control it.
  useCombobox({items: cities, selectedKey: id, selectedItem: city})
  // @ts-expect-error: both control it.
  useCombobox({items: cities, selectedKey: null, selectedItem: null})
  // @ts-expect-error: both control it.
  useCombobox<City>({items: cities, selectedKey: 1, selectedItem: {id: 1, label: ''}})
  // @ts-expect-error: both control it.
  useSelect({items: ['a'], selectedKey: 'a', selectedItem: 'a'})
  // @ts-expect-error: both control it.
  useCombobox({items: cities, multiple: true, selectedKeys: [1], selectedItems: cities})
  // @ts-expect-error: both control it.
  native.useSelect({items: cities, selectedKey: id, selectedItem: city})
  // @ts-expect-error: it needs `multiple`.
  useCombobox({items: cities, selectedKeys: [1]})
  // @ts-expect-error: it does not go with `multiple`.
  useCombobox({items: cities, multiple: true, selectedKey: 1})
  // @ts-expect-error: a key is no item.
  useCombobox({items: cities, selectedKey: city})
})

test('a wrapper passes either way on', <T,>() => {
  const Picker = (props: SingleListOptions<T>): ItemKey<T> | null => useCombobox(props).selectedKey
  return <Picker items={[]} selectedKey={1} />
})

test('`resolve` and `commands` go by the type of the items', () => {
  const load = async () => ({items: cities})
  expectTypeOf(
    useCombobox({source: remote(load, {resolve: async () => cities})}).selectedItem,
  ).toEqualTypeOf<City | null>()
  // @ts-expect-error: these are no cities.
  remote(load, {resolve: async () => ['Lima']})
  useCombobox({items: cities, features: [commands((item) => expectTypeOf(item).toEqualTypeOf<City>())]})
})
