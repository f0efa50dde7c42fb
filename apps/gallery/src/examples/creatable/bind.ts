import {bindCombobox, creatable, matchText} from '@detent/vanilla'
import {languages} from '../data/languages'
import type {ExampleProps} from '../kit/props'
import {saveLanguage} from './save-language'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const box = bindCombobox(root, {
    items: languages,
    filter: matchText(),
    multiple: true,
    create: creatable(saveLanguage),
    inspect,
  })
  box.subscribe(() => {
    const {error} = box.getFacts()
    const problem = root.querySelector('.problem')
    if (problem) problem.textContent = error instanceof Error ? error.message : ''
  })
  return box
}
