import {bindSelect, formField} from '@detent/vanilla'
import {countries} from '../data/countries'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const form = root.querySelector('form')
  const output = root.querySelector('output')
  form?.addEventListener('reset', () => output?.replaceChildren())
  form?.addEventListener('submit', (event) => {
    event.preventDefault()
    output?.replaceChildren(JSON.stringify([...new FormData(form)]))
  })
  return bindSelect(root.querySelector('.picker'), {
    items: countries,
    form: formField({name: 'country', required: true, autoComplete: 'country'}),
    inspect,
  })
}
