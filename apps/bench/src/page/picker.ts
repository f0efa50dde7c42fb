import type {ComponentType} from 'react'

export interface City {
  id: number
  label: string
}

export interface PickerProps {
  cities: City[]
}

/** What a file in `libraries` exports. The first two are the same combobox, with and without windowing. */
export interface Pickers {
  Windowed?: ComponentType<PickerProps>
  Plain?: ComponentType<PickerProps>
  /** A table with a closed select in each row. */
  Table?: ComponentType<PickerProps>
}

/** One controlled select of that table. */
export interface CellProps extends PickerProps {
  name: string
  value: City
  onChange(city: City): void
}

export const TABLE_ROWS = 500

export const ROW_HEIGHT = 32

export const labelOf = (city: City | null): string => city?.label ?? ''

/** The cheapest filter there is, for libraries that leave filtering to their user. */
export function containing(cities: City[], text: string): City[] {
  const query = text.toLowerCase()
  return query ? cities.filter((city) => city.label.toLowerCase().includes(query)) : cities
}

export const placedAt = (start: number): {position: 'absolute'; top: number; transform: string} => ({
  position: 'absolute',
  top: 0,
  transform: `translateY(${start}px)`,
})
