import {bindCombobox, matchText} from '@detent/vanilla'
import {countries, countriesWithIds} from '../data/countries'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindCombobox(root, {
    items: countries,
    filter: matchText(),
    multiple: true,
    maxSelected: 5,
    initialSelectedItems: countriesWithIds('BR', 'JP'),
    inspect,
  })
}
