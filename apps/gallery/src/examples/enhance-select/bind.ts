import '@detent/vanilla/style.css'
import {enhanceSelect} from '@detent/vanilla'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const select = root.querySelector('select')
  // Code that was written for the native element goes on working.
  select?.addEventListener('change', () => {
    root.querySelector('output')?.replaceChildren(`select.value is "${select.value}"`)
  })
  return enhanceSelect(select, {inspect})
}
