import {bindCombobox, matchText, windowed} from '@detent/vanilla'
import {cities} from '../data/cities'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const box = bindCombobox(root, {
    items: cities,
    filter: matchText(),
    virtual: windowed({rowHeight: 36}),
    inspect,
  })
  function showCount() {
    const count = box.getFacts().rowCount.toLocaleString('en')
    root.querySelector('.heading .detail')?.replaceChildren(`${count} on offer`)
  }
  showCount()
  box.subscribe(showCount)
  return box
}
