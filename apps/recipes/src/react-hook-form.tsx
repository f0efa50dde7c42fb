import {matchText, useCombobox} from '@detent/react'
import type {ReactElement} from 'react'
import {type Control, useController} from 'react-hook-form'

export interface Trip {
  city: string | null
}

export function CityField({control, cities}: {control: Control<Trip>; cities: string[]}): ReactElement {
  const {field, fieldState} = useController({control, name: 'city', rules: {required: 'Choose a city'}})
  const box = useCombobox({
    items: cities,
    filter: matchText(),
    disabled: field.disabled,
    selectedKey: field.value ?? null,
    onSelectedKeyChange: ({selectedKey}) => field.onChange(selectedKey),
    onLeave: field.onBlur,
  })
  return (
    <>
      <label {...box.getLabelProps()}>City</label>
      <input {...box.getInputProps({ref: field.ref, 'aria-invalid': fieldState.invalid})} />
      <ul {...box.getMenuProps()}>
        {box.rows.map((row) => (
          <li key={row.key} {...box.getRowProps(row)}>
            {row.label}
          </li>
        ))}
      </ul>
      <p role="alert">{fieldState.error?.message}</p>
    </>
  )
}
