import {
  creatable,
  groupBy,
  matchText,
  type Picker,
  remote,
  tree,
  useCombobox,
  useListbox,
  useRow,
  useSelect,
  useTagGroup,
} from '@detent/vue'
import {expectTypeOf, test} from 'vitest'
import {ref} from 'vue'

interface City {
  id: number
  label: string
  country: string
}
const cities = ref<City[]>([])
declare const plain: City[]

test('a getter infers the item, as a plain object does', () => {
  expectTypeOf(useSelect({items: plain}).selectedItem).toEqualTypeOf<City | null>()
  expectTypeOf(useSelect(() => ({items: plain})).selectedItem).toEqualTypeOf<City | null>()
  expectTypeOf(useSelect(() => ({items: cities.value})).selectedKey).toEqualTypeOf<number | null>()
  expectTypeOf(useListbox(() => ({items: plain, multiple: true})).selectedItems).toEqualTypeOf<City[]>()
  expectTypeOf(useTagGroup(() => ({items: plain})).items).toEqualTypeOf<City[]>()
  expectTypeOf(
    useCombobox(() => ({source: remote(async () => ({items: plain}))})).selectedItem,
  ).toEqualTypeOf<City | null>()
  expectTypeOf(
    useCombobox(() => ({items: [], multiple: true, create: creatable((text) => text)})).selectedItems,
  ).toEqualTypeOf<string[]>()
  expectTypeOf(useSelect<City>(() => ({items: [], multiple: true})).selectedItems).toEqualTypeOf<City[]>()
  expectTypeOf(useSelect(() => ({items: plain}))).toEqualTypeOf<Picker<City>>()
})

test('functions inside a getter know the item', () => {
  useCombobox(() => ({
    items: plain,
    filter: matchText(),
    groups: groupBy((city: City) => city.country),
    itemToString: (city) => city.country,
    selectedItem: null,
    onSelectedItemChange: ({selectedItem}) => expectTypeOf(selectedItem).toEqualTypeOf<City | null>(),
  }))
  useCombobox(() => ({
    items: plain,
    multiple: true,
    selectedKeys: [1],
    onSelectedKeysChange: ({selectedKeys}) => expectTypeOf(selectedKeys).toEqualTypeOf<number[]>(),
    onSelectedItemsChange: ({added}) => expectTypeOf(added).toEqualTypeOf<City[]>(),
  }))
  useTagGroup(() => ({items: plain, onItemsChange: ({items}) => expectTypeOf(items).toEqualTypeOf<City[]>()}))
})

test("a feature's function knows the item in a plain object, or once its type is written out", () => {
  useCombobox({items: plain, groups: groupBy((city) => city.country)})
  useCombobox<City>(() => ({
    items: plain,
    multiple: true,
    filter: matchText({keys: [(city) => city.country]}),
    features: [tree({children: (city) => (city.country ? plain : undefined)})],
  }))
})

test('a wrapper may leave `multiple` to its caller', () => {
  const multiple = ref(false)
  const box = useSelect(() => ({items: plain, multiple: multiple.value, onStateChange: ({isOpen}) => isOpen}))
  expectTypeOf(box).toEqualTypeOf<Picker<City, boolean>>()
})

test('wrong options and members are refused', () => {
  // @ts-expect-error: the selection is of another type.
  useSelect(() => ({items: plain, selectedItem: 'Oslo'}))
  // @ts-expect-error: it needs `multiple`.
  useSelect(() => ({items: plain, selectedItems: plain}))
  // @ts-expect-error: a member is read-only.
  useSelect({items: plain}).isOpen = true
})

test("getters take and give Vue's names", () => {
  const box = useCombobox({items: plain})
  const input = box.getInputProps({
    onKeydown: (event) => expectTypeOf(event).toEqualTypeOf<KeyboardEvent>(),
    'data-test': 'a',
  })
  expectTypeOf(input).toHaveProperty('onKeydown')
  expectTypeOf(input).not.toHaveProperty('ref')
  expectTypeOf(box.getLabelProps().for).toEqualTypeOf<string | undefined>()
  expectTypeOf(box.getMenuProps().tabindex).toEqualTypeOf<number>()
  expectTypeOf(box.getItemProps({index: 0, class: 'row'}).id).toEqualTypeOf<string>()
  for (const row of box.rows) expectTypeOf(useRow(box.store, () => row).selected).toEqualTypeOf<boolean>()
  // @ts-expect-error: that is React's name.
  box.getInputProps({onKeyDown() {}})
  // @ts-expect-error: it needs the item or its index.
  box.getItemProps({class: 'row'})
})
