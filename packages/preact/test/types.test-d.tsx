/** @jsxImportSource preact */
import {
  creatable,
  HiddenSelect,
  type MultipleListOptions,
  type SingleListOptions,
  useCombobox,
  useRow,
  useSelect,
} from '@detent/preact'
import {useRef} from 'preact/hooks'
import {expectTypeOf, test} from 'vitest'

test('getters spread onto Preact elements, and their handlers know their events', () => {
  const box = useCombobox({items: [1, 2], multiple: true})
  const select = useSelect({items: ['a']})
  expectTypeOf(select.selectedItem).toEqualTypeOf<string | null>()
  return (
    <div {...box.getTagGroupProps()}>
      <label {...box.getLabelProps({class: 'label'})} />
      <input {...box.getInputProps()} />
      <input
        {...box.getInputProps({ref: useRef<HTMLInputElement>(null), onInput: (event) => event.currentTarget.select()})}
      />
      <button {...select.getToggleButtonProps()} />
      <div {...select.getToggleButtonProps()} />
      <button {...box.getSelectAllProps()} />
      <span {...box.getTagProps({index: 0})} />
      <button {...box.getTagRemoveProps({index: 0})} />
      <ul {...box.getMenuProps()}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row)} {...useRow(box.store, row).props} />
        ))}
      </ul>
      <HiddenSelect store={box.store} />
    </div>
  )
})

test('a handler may set `preventDetentDefault`', () => {
  useCombobox({items: ['a']}).getInputProps({
    onKeyDown(event) {
      event.preventDetentDefault = true
    },
  })
})

test('the type of item may be written out, or come from `create`', () => {
  expectTypeOf(useCombobox<string>({items: [], multiple: true}).selectedItems).toEqualTypeOf<string[]>()
  expectTypeOf(useCombobox({items: [], create: creatable((text) => text)}).selectedItem).toEqualTypeOf<string | null>()
})

test('a wrapper takes the options as its props', <Item,>() => {
  interface Props extends Omit<SingleListOptions<Item>, 'filter'> {
    label: string
  }
  return ({label, ...options}: Props | (MultipleListOptions<Item> & {label: string})) => useCombobox(options).rows
})

test('a textarea takes the input’s props, and a `div` those of a line', () => {
  const box = useCombobox({items: ['a']})
  expectTypeOf(<textarea {...box.getInputProps({name: 'note'})} />).toBeObject()
  expectTypeOf(box.lines.map((line) => <div key={line.index} {...box.getLineProps(line)} />)).toBeArray()
})
