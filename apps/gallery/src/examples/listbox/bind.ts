import {bindListbox, windowed} from '@detent/vanilla'
import {languages} from '../data/languages'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const list = bindListbox(root, {
    items: languages,
    multiple: true,
    virtual: windowed(),
    inspect,
  })
  list.subscribe(({selectedItems}) => {
    root.querySelector('.note')?.replaceChildren(`${selectedItems.length} selected`)
  })
  return list
}
