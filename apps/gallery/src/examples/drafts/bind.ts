import {bindSelect} from '@detent/vanilla'
import {countries} from '../data/countries'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindSelect(root, {items: countries, multiple: true, confirm: true, inspect})
}
