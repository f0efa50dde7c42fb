import {
  type MultipleListOptions,
  type MultipleOptions,
  type MultipleSourceOptions,
  matchText,
  type SingleListOptions,
  type SingleOptions,
  type SingleSourceOptions,
  type TagGroupOptions,
  useCombobox,
  useTagGroup,
} from '@detent/react'
import * as native from '@detent/react/native'
import {expectTypeOf, test} from 'vitest'

// Each wrapper's return type is what its test asserts.

test('a wrapper may leave options out', <T,>() => [
  (props: Omit<SingleListOptions<T>, 'filter'>): T | null => useCombobox({...props, filter: matchText()}).selectedItem,
  (props: Omit<SingleListOptions<T>, 'filter'>): T | null => useCombobox<T>(props).selectedItem,
  (props: Omit<MultipleListOptions<T>, 'multiple'>): T[] => useCombobox({...props, multiple: true}).selectedItems,
  (props: Omit<MultipleListOptions<T>, 'multiple'>): T[] => useCombobox<T>({...props, multiple: true}).selectedItems,
  (props: Omit<SingleSourceOptions<T>, 'filter'>): T | null => useCombobox(props).selectedItem,
  (props: Omit<MultipleSourceOptions<T>, 'filter'>): T[] => useCombobox(props).selectedItems,
  (props: Omit<SingleOptions<T>, 'filter'>): T | null => useCombobox({...props, filter: matchText()}).selectedItem,
  (props: Omit<MultipleOptions<T>, 'filter'>): T[] => useCombobox({...props, filter: matchText()}).selectedItems,
  (props: Omit<SingleOptions<string>, 'items'>): string | null => useCombobox({...props, items: ['a']}).selectedItem,
  (props: Pick<SingleListOptions<T>, 'items' | 'onSelectedItemChange'>): T | null => useCombobox(props).selectedItem,
  (props: Omit<TagGroupOptions<T>, 'loop'>): T[] => useTagGroup(props).items,
  (props: Omit<native.SingleListOptions<T>, 'filter'>): T | null => native.useCombobox(props).selectedItem,
  (props: Omit<native.MultipleOptions<T>, 'filter'>): T[] => native.useCombobox(props).selectedItems,
])

interface One<T> extends SingleListOptions<T> {
  label: string
}
interface Many<T> extends MultipleListOptions<T> {
  label: string
}
interface Remote<T> extends SingleSourceOptions<T> {
  label: string
}
interface Either<T> extends Omit<SingleOptions<T>, 'filter'> {
  label: string
}
interface Tags<T> extends TagGroupOptions<T> {
  label: string
}

test('an interface may extend them', <T,>() => [
  ({label, ...options}: One<T>): T | null => useCombobox(options).selectedItem,
  (props: One<T>): T | null => useCombobox(props).selectedItem,
  ({label, ...options}: Many<T>): T[] => useCombobox({...options, filter: matchText()}).selectedItems,
  ({label, ...options}: Remote<T>): T | null => useCombobox(options).selectedItem,
  ({label, ...options}: Either<T>): T | null => useCombobox(options).selectedItem,
  ({label, ...options}: Tags<T>): T[] => useTagGroup(options).items,
])

test('a wrapper may leave `multiple` to its caller', <T,>() => [
  (props: SingleOptions<T> | MultipleOptions<T>): T[] | undefined => useCombobox(props).selectedItems,
  (props: SingleOptions<T> | MultipleOptions<T>): T[] | undefined => useCombobox<T>(props).selectedItems,
  (props: SingleOptions<string> | MultipleOptions<string>): string[] | undefined =>
    useCombobox({...props, filter: matchText()}).selectedItems,
  ({label, ...options}: One<T> | Many<T>): T[] | undefined =>
    useCombobox({...options, filter: matchText()}).selectedItems,
  ({label, ...options}: (SingleOptions<T> | MultipleOptions<T>) & {label: string}): T | null | undefined =>
    useCombobox(options).selectedItem,
  (props: Omit<SingleListOptions<T>, 'filter'> | Omit<MultipleListOptions<T>, 'filter'>): T[] | undefined =>
    useCombobox({...props, filter: matchText()}).selectedItems,
  (props: native.SingleOptions<T> | native.MultipleOptions<T>): T[] | undefined =>
    native.useSelect(props).selectedItems,
])

test('its callers keep the checks of the hook', () => {
  const Picker = <T,>(props: One<T> | Many<T>) => useCombobox(props).inputValue
  return [
    <Picker
      key="one"
      label=""
      items={[1]}
      onSelectedItemChange={({selectedItem}) => expectTypeOf(selectedItem).toEqualTypeOf<number | null>()}
    />,
    <Picker
      key="many"
      label=""
      items={[1]}
      multiple
      onSelectedItemsChange={({selectedItems}) => expectTypeOf(selectedItems).toEqualTypeOf<number[]>()}
    />,
    // @ts-expect-error: a limit needs `multiple`.
    <Picker key="limited" label="" items={[1]} maxSelected={2} />,
    // @ts-expect-error: there must be `items`.
    <Picker key="empty" label="" />,
  ]
})
