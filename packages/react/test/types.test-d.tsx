import {
  creatable,
  formField,
  groupBy,
  HiddenSelect,
  matchText,
  remote,
  useCombobox,
  useListbox,
  useRow,
  useSelect,
  useTagGroup,
} from '@detent/react'
import {useRef} from 'react'
import {expectTypeOf, test} from 'vitest'

interface City {
  id: number
  label: string
  country: string
}
declare const cities: City[]

test('the type of item comes from `items`, and reaches callbacks and features', () => {
  const box = useCombobox({
    items: cities,
    filter: matchText(),
    groups: groupBy((city) => city.country),
    create: creatable((label) => ({id: 0, label, country: ''})),
    itemToString: (city) => city.label,
    onSelectedItemChange: ({selectedItem}) => expectTypeOf(selectedItem).toEqualTypeOf<City | null>(),
    stateReducer: (state, {type, changes}) => (type === useCombobox.stateChangeTypes.InputBlur ? state : changes),
  })
  expectTypeOf(box.selectedItem).toEqualTypeOf<City | null>()
  for (const row of box.rows) if (row.kind === 'item') expectTypeOf(row.item).toEqualTypeOf<City>()
})

test('or from a remote source', () => {
  expectTypeOf(useCombobox({source: remote(async () => ({items: cities}))}).selectedItem).toEqualTypeOf<City | null>()
})

test('`multiple` turns `selectedItem` into `selectedItems`', () => {
  const select = useSelect({
    items: cities,
    multiple: true,
    maxSelected: 3,
    initialSelectedItems: [],
    itemToString: (city) => city.label,
    onSelectedItemsChange: ({selectedItems}) => expectTypeOf(selectedItems).toEqualTypeOf<City[]>(),
  })
  expectTypeOf(select.selectedItems).toEqualTypeOf<City[]>()
  expectTypeOf(select).not.toHaveProperty('selectedItem')
})

test('options that make no sense together are refused', () => {
  // @ts-expect-error: a limit needs `multiple`.
  useSelect({items: cities, maxSelected: 3})
  // @ts-expect-error: a multiple picker has `selectedItems`.
  useListbox({items: cities, multiple: true, selectedItem: null})
  // @ts-expect-error: there must be `items` or a `source`.
  useCombobox({})
  // @ts-expect-error: the selection is one of the items.
  useSelect({items: cities, initialSelectedItem: 'Paris'})
})

test('getters spread onto their elements, and keep the props of their caller', () => {
  const box = useCombobox({items: cities, multiple: true, form: formField({name: 'city'})})
  const tags = useTagGroup({initialItems: ['a']})
  const input = box.getInputProps({
    ref: useRef<HTMLInputElement>(null),
    placeholder: 'City',
    onKeyDown: (event) => event.currentTarget.select(),
  })
  expectTypeOf(input.placeholder).toExtend<string>()
  expectTypeOf(box.getMenuProps({variant: 'wide'}).variant).toEqualTypeOf<'wide'>()
  return (
    <div {...box.getTagGroupProps()}>
      <label {...box.getLabelProps({className: 'label'})} />
      <input {...input} />
      <input {...box.getInputProps()} />
      <input {...tags.getInputProps()} />
      <button {...box.getToggleButtonProps({ref: useRef<HTMLButtonElement>(null)})} />
      <div {...box.getToggleButtonProps()} />
      <button {...box.getSelectAllProps()} />
      <span {...box.getTagProps({index: 0})} />
      <button {...tags.getTagRemoveProps({item: 'a', index: 0})} />
      <ul {...box.getMenuProps({ref: (element: HTMLUListElement | null) => element?.focus(), style: {top: 0}})}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row, {'data-kind': row.kind})} {...useRow(box.store, row).props} />
        ))}
        {cities.map((item, index) => (
          <li key={item.id} {...box.getItemProps({item, index, onClick: (event) => event.shiftKey})} />
        ))}
      </ul>
      <HiddenSelect store={box.store} />
    </div>
  )
})
