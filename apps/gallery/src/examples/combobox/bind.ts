import {bindCombobox, matchText} from '@detent/vanilla'
import {countries} from '../data/countries'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindCombobox(root, {items: countries, filter: matchText({rank: true}), inspect})
}
