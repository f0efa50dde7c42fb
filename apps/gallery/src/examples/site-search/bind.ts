import './site-search.css'
import {bindCombobox, commands, matchText} from '@detent/vanilla'
import {pages} from '../data/pages'
import type {ExampleProps} from '../kit/props'
import {drawResult, drawSuggestion} from './draw-links'
import {searchSite} from './search-site'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const form = root.querySelector('form')
  const status = root.querySelector('[role=status]')
  const results = root.querySelector('ul')
  if (!form || !status || !results) {
    throw new Error('The markup needs a form, a status and a list.')
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault()
    const {summary, found} = searchSite(form)
    status.textContent = summary
    results.replaceChildren(...found.map(drawResult))
    results.hidden = !found.length
  })

  return bindCombobox(form, {
    items: pages,
    filter: matchText({rank: true}),
    features: [commands()],
    allowCustomText: true,
    submitOnEnter: true,
    renderRow: (row) => (row.kind === 'item' ? drawSuggestion(row) : undefined),
    inspect,
  })
}
