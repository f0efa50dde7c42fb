import {bindSelect, floating} from '@detent/vanilla'
import {countries} from '../data/countries'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const dialog = root.querySelector('dialog')
  root.querySelector('.open')?.addEventListener('click', () => dialog?.showModal())
  root.querySelector('.close')?.addEventListener('click', () => dialog?.close())

  const selects = [...root.querySelectorAll('.picker')].map((picker) =>
    bindSelect(picker, {items: countries, position: floating(), inspect}),
  )
  return {
    destroy() {
      for (const select of selects) select.destroy()
    },
  }
}
