/** @jsxImportSource preact */
import {HiddenSelect, useCombobox, useRow, useSelect} from '@detent/preact'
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
