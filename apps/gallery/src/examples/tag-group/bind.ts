import {bindTagGroup} from '@detent/vanilla'
import type {ExampleProps} from '../kit/props'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  // With no `items`, they are read from the markup.
  const tags = bindTagGroup(root, {inspect})
  const {items} = tags.getState()
  root
    .querySelector('.actions button')
    ?.addEventListener('click', () => tags.setItems(items))
  return tags
}
