import type {MatchKey, MatchTextOptions} from '@detent/core'
import {matchText, useCombobox, useSelect} from '@detent/react'
import {expectTypeOf, test} from 'vitest'

interface City {
  name: string
  codes?: string[]
}
declare const cities: City[]

test('a key that the items lack is refused', () => {
  // @ts-expect-error
  useCombobox({items: cities, filter: matchText({keys: ['nmae']})})
  // @ts-expect-error
  useSelect({items: cities, filter: matchText({keys: ['name', 'nmae', (city) => city.name]})})
  // @ts-expect-error
  matchText<City>({keys: ['nmae']})
})

test('right keys and functions compile', () => {
  const box = useCombobox({
    items: cities,
    filter: matchText({keys: ['name', 'codes', (city) => expectTypeOf(city).toEqualTypeOf<City>()]}),
  })
  expectTypeOf(box.selectedItem).toEqualTypeOf<City | null>()
  matchText<City>({keys: ['name', (city) => city.codes]})
  matchText<City | {iata: string}>({keys: ['name', 'iata']})
  matchText<Record<string, string>>({keys: ['anything']})
})

test('away from its items any name compiles', () => {
  const filter = matchText({keys: ['name']})
  useCombobox({items: cities, filter})
  useCombobox({items: cities, filter: matchText({keys: ['name', (city: City) => city.codes]})})
})

test('names that are only known to be strings compile', () => {
  const keys = ['name', 'codes']
  useCombobox({items: cities, filter: matchText({keys})})
  useCombobox({items: cities, filter: matchText({keys: [String(keys[0])]})})
  matchText<City>({keys})
})

test('keys and options that are made ahead of the call take any string', () => {
  const name = String(cities.length)
  const mixed = [name, (city: City) => city.codes]
  const keys: MatchKey<City>[] = [name]
  const options: MatchTextOptions<City> = {keys: [name]}
  matchText<City>({keys: mixed})
  matchText<City>({keys})
  matchText<City>(options)
  useCombobox({items: cities, filter: matchText(options)})
  const useKey = (key: MatchKey<City>) => useCombobox({items: cities, filter: matchText({keys: [key]})})
  useKey(name)
})

test('a second type argument lets any string into keys that are written out', () => {
  matchText<City, string>({keys: [String(cities.length)]})
})

test('a generic wrapper compiles', () => {
  const useNamed = <Item extends City>(items: Item[], key: keyof Item & string, more: readonly string[]) => {
    useCombobox({items, filter: matchText({keys: ['name', key]})})
    useCombobox({items, filter: matchText({keys: more})})
    matchText<Item>({keys: more})
  }
  useNamed(cities, 'codes', [])
})
