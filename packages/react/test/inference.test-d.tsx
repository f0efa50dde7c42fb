import {
  creatable,
  groupBy,
  type MultipleOptions,
  matchText,
  remote,
  type SingleOptions,
  useCombobox,
  useListbox,
  useSelect,
  useTagGroup,
} from '@detent/react'
import * as native from '@detent/react/native'
import type {BaseSyntheticEvent, KeyboardEvent} from 'react'
import {expectTypeOf, test} from 'vitest'

interface City {
  id: number
  label: string
  country?: string
}
declare const cities: City[]
declare const flag: boolean

test('the type of item may be written out, whatever `multiple` is', () => {
  const box = useCombobox<City>({
    items: [],
    multiple: true,
    maxSelected: 2,
    filter: matchText({keys: [(city) => city.country]}),
    groups: groupBy((city) => city.country),
    onSelectedItemsChange: ({selectedItems}) => expectTypeOf(selectedItems).toEqualTypeOf<City[]>(),
  })
  expectTypeOf(box.selectedItems).toEqualTypeOf<City[]>()
  expectTypeOf(box).not.toHaveProperty('selectedItem')
  const source = remote(async () => ({items: cities}))
  expectTypeOf(useListbox<City>({source, multiple: true}).selectedItems).toEqualTypeOf<City[]>()
  expectTypeOf(useSelect<City>({items: cities}).selectedItem).toEqualTypeOf<City | null>()
  expectTypeOf(useSelect<City>({items: cities, multiple: false}).selectedItem).toEqualTypeOf<City | null>()
  expectTypeOf(useSelect<City>({items: cities, multiple: flag}).selectedItems).toEqualTypeOf<City[] | undefined>()
  expectTypeOf(useSelect<City, true>({items: cities, multiple: true}).selectedItems).toEqualTypeOf<City[]>()
  expectTypeOf(useSelect<City, boolean>({items: cities, multiple: flag, maxSelected: 2}).selectedItems).toEqualTypeOf<
    City[] | undefined
  >()
  expectTypeOf(native.useSelect<City>({items: cities, multiple: true}).selectedItems).toEqualTypeOf<City[]>()
  expectTypeOf(useTagGroup<string>({initialItems: []}).items).toEqualTypeOf<string[]>()
  // @ts-expect-error: a multiple picker has `selectedItems`.
  useSelect<City>({items: cities, multiple: true, selectedItem: null})
  // @ts-expect-error: a limit needs `multiple`.
  useSelect<City>({items: cities, maxSelected: 2})
})

test('with `items: []` it comes from `create`', () => {
  const tags = useCombobox({
    items: [],
    multiple: true,
    initialSelectedItems: ['Fig'],
    filter: matchText(),
    create: creatable((text) => text),
    itemToString: (text) => text.toUpperCase(),
    onSelectedItemsChange: ({selectedItems}) => expectTypeOf(selectedItems).toEqualTypeOf<string[]>(),
  })
  expectTypeOf(tags.selectedItems).toEqualTypeOf<string[]>()
  const one = useCombobox({items: [], create: creatable(async (label) => ({label}))})
  expectTypeOf(one.selectedItem).toEqualTypeOf<{label: string} | null>()
  const onPhone = native.useCombobox({items: [], multiple: true, create: native.creatable((text) => text)})
  expectTypeOf(onPhone.selectedItems).toEqualTypeOf<string[]>()
})

test('beside other items, `create` has no say in it', () => {
  const box = useCombobox({items: cities, create: creatable((label) => ({id: 0, label, isNew: true}))})
  expectTypeOf(box.selectedItem).toEqualTypeOf<City | null>()
  // @ts-expect-error: a city has an `id`.
  useCombobox({items: cities, create: creatable((label) => ({label}))})
})

test('a misspelt option is refused', () => {
  // @ts-expect-error: it is `openOnFocus`.
  useCombobox({items: cities, openOnFocsu: true})
  // @ts-expect-error: and so it is beside a source.
  useCombobox({items: cities, source: remote(async () => ({items: cities})), openOnFocsu: true})
})

test('the types of a hook may be read off it', () => {
  expectTypeOf<ReturnType<typeof useSelect<City>>['selectedItem']>().toEqualTypeOf<City | null>()
  expectTypeOf<ReturnType<typeof useSelect<City, true>>['selectedItems']>().toEqualTypeOf<City[]>()
  expectTypeOf<ReturnType<typeof native.useSelect<City>>['selectedItem']>().toEqualTypeOf<City | null>()
  expectTypeOf<Parameters<typeof useSelect<City>>[0]['multiple']>().toEqualTypeOf<false | undefined>()
  expectTypeOf((flag ? useSelect : useCombobox)({items: cities}).selectedItem).toEqualTypeOf<City | null>()
})

test('a hook may be passed as a function', () => {
  useSelect satisfies <Item>(options: SingleOptions<Item>) => {selectedItem: Item | null}
  useSelect satisfies (options: MultipleOptions<City>) => {selectedItems: City[]}
  native.useSelect satisfies (options: SingleOptions<City>) => {selectedItem: City | null}
})

test('a handler may set `preventDetentDefault`', () => {
  const box = useCombobox({items: cities})
  function onKeyDown(event: KeyboardEvent) {
    event.preventDetentDefault = true
    event.nativeEvent.preventDetentDefault = true
  }
  box.getInputProps({onKeyDown})
  box.getItemProps({
    index: 0,
    onClick(event) {
      event.preventDetentDefault = true
    },
  })
  native.useSelect({items: cities}).getToggleButtonProps({
    onPress(event: BaseSyntheticEvent<{locationX: number}>) {
      event.preventDetentDefault = true
    },
  })
})
