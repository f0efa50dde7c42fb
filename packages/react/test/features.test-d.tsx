import type {InfersItem, MultipleState, SingleState, StateOptions, TagGroupEventType, TagGroupState} from '@detent/core'
import * as detent from '@detent/react'
import {expectTypeOf, test} from 'vitest'

interface City {
  id: number
  label: string
  country: string
}
declare const cities: City[]
declare const flag: boolean
interface Commands<Item> extends detent.Feature<Item>, InfersItem {}
declare function commands<Item>(run: (item: Item) => void): Commands<Item>

test('`features` takes Detent’s own and any other, and their functions know the item', () => {
  const {selectedItem} = detent.useCombobox({
    items: cities,
    features: [
      detent.groupBy((city) => city.country),
      detent.matchText({keys: [(city) => city.country]}),
      flag && detent.windowed(),
      detent.floating(),
      detent.formField({name: 'city'}),
      commands((city) => expectTypeOf(city).toEqualTypeOf<City>()),
      {id: 'quiet', announce: ({event}) => (event.type === 'quiet:now' ? 'Quiet' : undefined)},
    ],
  })
  expectTypeOf(selectedItem).toEqualTypeOf<City | null>()
})

test('a feature that knows its items is still a plain `Feature`', () => {
  expectTypeOf(detent.matchText<City>()).toExtend<detent.Feature>()
  expectTypeOf(detent.groupBy<City>((city) => city.country)).toExtend<detent.Feature>()
})

test('a feature for other items, and an event that is misspelt, are refused', () => {
  // @ts-expect-error: it groups numbers.
  detent.useSelect({items: cities, features: [detent.groupBy((each: number) => each.toFixed())]})
  // @ts-expect-error: a city has no `region`.
  detent.useSelect({items: cities, features: [detent.groupBy((each: City & {region: string}) => each.region)]})
  const {store} = detent.useSelect({items: cities})
  store.send({type: 'recent:forget', origin: 'key', count: 1})
  // @ts-expect-error: it is neither Detent’s nor a feature’s.
  store.send({type: 'key.dwon'})
})

test('the state options that are written out are those that `StateOptions` makes', () => {
  type Written<Options, State, Type> = Pick<Options, keyof StateOptions<State, Type> & keyof Options>
  type Type = Parameters<detent.StateReducer<object>>[1]['type']
  expectTypeOf<keyof StateOptions<SingleState<City> & MultipleState<City>>>().toExtend<
    keyof detent.SingleOptions<City>
  >()
  expectTypeOf<StateOptions<SingleState<City>>>().toExtend<
    Written<detent.SingleOptions<City>, SingleState<City>, Type>
  >()
  expectTypeOf<detent.SingleOptions<City>>().toExtend<StateOptions<SingleState<City>>>()
  expectTypeOf<StateOptions<MultipleState<City>>>().toExtend<
    Written<detent.MultipleOptions<City>, MultipleState<City>, Type>
  >()
  expectTypeOf<detent.MultipleOptions<City>>().toExtend<StateOptions<MultipleState<City>>>()
  expectTypeOf<StateOptions<TagGroupState<City>, TagGroupEventType>>().toExtend<detent.TagGroupOptions<City>>()
})

test('the functions of a tree and of mentions know the item, and a textarea takes the input’s props', () => {
  type Region = {id: string; label: string; parts?: Region[]}
  const regions: Region[] = []
  const box = detent.useCombobox({
    items: regions,
    features: [
      detent.tree({children: (region) => region.parts}),
      detent.grid({columns: 3}),
      detent.mentions({triggers: ['@'], toText: (region) => region.id, onPick: (region) => region.parts}),
    ],
  })
  expectTypeOf(box.lines[0]?.rows[0]).toEqualTypeOf<detent.Row<Region> | undefined>()
  expectTypeOf(<textarea {...box.getInputProps({name: 'note', onKeyDown: (event) => event.key})} />).toBeObject()
  // @ts-expect-error: a city is no region.
  detent.useCombobox({items: regions, features: [detent.mentions({triggers: {'#': {items: cities}}})]})
})

test('with no items of its own, a picker is told what its triggers suggest', () => {
  const triggers = {'@': {items: cities}, '#': {items: ['bug']}}
  const box = detent.useCombobox<City | string>({items: [], features: [detent.mentions({triggers})]})
  expectTypeOf(box.items).toEqualTypeOf<readonly (City | string)[]>()
})
