import './palette.css'
import {bindListbox, commands, groupBy, matchText} from '@detent/vanilla'
import type {ExampleProps} from '../kit/props'
import {type Action, actions} from './actions'

export default function bind(root: HTMLElement, {inspect}: ExampleProps) {
  const dialog = root.querySelector('dialog')
  const status = root.querySelector('[role=status]')
  if (!dialog || !status) throw new Error('The markup needs a dialog and a status.')

  const run = ({label}: Action) => {
    dialog.close()
    status.textContent = `Ran “${label}”.`
  }
  const palette = bindListbox(dialog, {
    items: actions,
    filter: matchText({rank: true}),
    groups: groupBy((action) => action.group),
    features: [commands(run)],
    inspect,
  })

  root.querySelector('.launcher')?.addEventListener('click', () => {
    palette.reset()
    status.textContent = ''
    dialog.showModal()
  })
  dialog.querySelector('button')?.addEventListener('click', () => dialog.close())
  return palette
}
