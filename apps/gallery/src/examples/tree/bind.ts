import './tree.css'
import {bindCombobox, matchText, tree} from '@detent/vanilla'
import {regions} from '../data/regions'
import type {ExampleProps} from '../kit/props'
import {summaryOf} from './summary'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindCombobox(root, {
    items: regions,
    multiple: true,
    filter: matchText(),
    features: [tree({children: (region) => region.children})],
    onSelectedItemsChange({selectedItems}) {
      root.querySelector('.note')?.replaceChildren(summaryOf(selectedItems))
    },
    inspect,
  })
}
