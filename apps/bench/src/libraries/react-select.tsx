import type {ReactElement} from 'react'
import Select, {createFilter} from 'react-select'
import {type City, labelOf, type PickerProps} from '../page/picker.ts'

const idOf = (city: City): string => String(city.id)
const filterByLabel = createFilter<City>({stringify: (option) => option.label})
const classNames = {
  menuList: () => 'menu',
  option: ({isFocused}: {isFocused: boolean}) => (isFocused ? 'row focused' : 'row'),
}

export function Plain({cities}: PickerProps): ReactElement {
  return (
    <Select
      unstyled
      aria-label="City"
      options={cities}
      getOptionLabel={labelOf}
      getOptionValue={idOf}
      filterOption={filterByLabel}
      classNames={classNames}
      maxMenuHeight={320}
    />
  )
}
