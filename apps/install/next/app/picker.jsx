'use client'

import {formField, useSelect} from '@detent/react'

const items = ['Apple', 'Banana', 'Cherry']

export function Picker({field: Field}) {
  const picker = useSelect({items, initialSelectedItem: 'Apple', form: formField({name: 'fruit'})})
  return (
    <>
      <span {...picker.getLabelProps()}>Fruit</span>
      <button {...picker.getToggleButtonProps()}>{picker.selectedItem}</button>
      <ol {...picker.getMenuProps()}>
        {picker.rows.map((row) => (
          <li key={row.key} {...picker.getRowProps(row)}>
            {row.label}
          </li>
        ))}
      </ol>
      <Field store={picker.store} />
    </>
  )
}
