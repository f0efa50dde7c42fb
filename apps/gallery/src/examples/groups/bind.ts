import {bindCombobox, groupBy, matchText} from '@detent/vanilla'
import {byContinent} from '../data/countries'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindCombobox(root, {
    items: byContinent,
    filter: matchText(),
    groups: groupBy((country) => country.continent),
    inspect,
  })
}
