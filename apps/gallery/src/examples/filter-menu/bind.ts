import {bindSelect, floating, groupBy, matchText, windowed} from '@detent/vanilla'
import {byContinent, type Country} from '../data/countries'
import type {ExampleProps} from '../kit/props'
import {countriesToShow} from './table-rows'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  function show(chosen: readonly Country[]) {
    const summary = chosen.length ? `${chosen.length} selected` : 'All countries'
    root.querySelector('[data-part=toggle-button]')?.replaceChildren(summary)
    const body = root.querySelector('tbody')
    body?.replaceChildren()
    for (const {label, capital} of countriesToShow(chosen)) {
      const row = body?.insertRow()
      row?.insertCell().append(label)
      row?.insertCell().append(capital)
    }
  }

  show([])
  return bindSelect(root, {
    items: byContinent,
    multiple: true,
    confirm: true,
    filter: matchText(),
    groups: groupBy((country) => country.continent, {
      collapsible: true,
      selectable: true,
      collapsed: true,
    }),
    virtual: windowed(),
    position: floating(),
    onSelectedItemsChange: ({selectedItems}) => show(selectedItems),
    inspect,
  })
}
