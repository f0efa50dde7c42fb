import {bindSelect, matchText} from '@detent/vanilla'
import {countries} from '../data/countries'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindSelect(root, {
    items: countries,
    filter: matchText({mode: 'fuzzy'}),
    // The best match comes first, so Enter takes it.
    defaultHighlightedIndex: 0,
    inspect,
  })
}
