import {bindCombobox, type PageRequest, remote} from '@detent/vanilla'
import type {ExampleProps} from '../kit/props'
import {searchCities} from './search-cities'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const network = () => root.querySelector<HTMLInputElement>(':checked')?.value ?? 'fast'
  const box = bindCombobox(root, {
    source: remote((request: PageRequest<number>) => searchCities(request, network())),
    inspect,
  })
  const problem = root.querySelector('.problem')
  problem?.querySelector('button')?.addEventListener('click', box.retry)
  box.subscribe(() =>
    problem?.toggleAttribute('hidden', box.getFacts().status !== 'failed'),
  )
  return box
}
