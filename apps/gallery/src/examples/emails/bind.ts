import './emails.css'
import {bindCombobox, creatable, formField} from '@detent/vanilla'
import type {ExampleProps} from '../kit/props'
import {firstAddresses, lockedAddress, send, toAddress} from './addresses'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const box = bindCombobox(root.querySelector('.picker'), {
    items: [],
    multiple: true,
    create: creatable(toAddress, {separators: [',', ';', ' '], onLeave: true}),
    initialSelectedItems: firstAddresses,
    isItemLocked: (address) => address === lockedAddress,
    form: formField({name: 'to'}),
    messages: {create: (text) => `Add “${text}”`},
    inspect,
  })

  box.subscribe(() => {
    const {error} = box.getFacts()
    const message = error instanceof Error ? error.message : ''
    const problem = root.querySelector('.problem')
    // A live region repeats a text that is written again.
    if (problem && problem.textContent !== message) problem.textContent = message
    root.querySelector('input')?.setAttribute('aria-invalid', String(!!message))
  })

  const form = root.querySelector('form')
  form?.addEventListener('submit', (event) => {
    event.preventDefault()
    form.querySelector('.note')?.replaceChildren(send(form))
  })
  return box
}
