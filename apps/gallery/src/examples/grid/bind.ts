import './grid.css'
import {bindCombobox, grid, groupBy, matchText, windowed} from '@detent/vanilla'
import {emoji} from '../data/emoji'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  return bindCombobox(root, {
    items: emoji,
    filter: matchText({mode: 'words'}),
    groups: groupBy((each) => each.group, {separators: false}),
    virtual: windowed({rowHeight: 38}),
    features: [grid({columns: 8})],
    onSelectedItemChange({selectedItem}) {
      root
        .querySelector('.note')
        ?.replaceChildren(selectedItem ? `You chose ${selectedItem.id}` : 'No reaction yet')
    },
    inspect,
  })
}
