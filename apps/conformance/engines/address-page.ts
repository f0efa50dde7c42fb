import {hydrate} from 'preact'
import {hydrateRoot} from 'react-dom/client'
import {mountInPreact, preactWidget} from '../support/adapter-preact'
import {mountInReact, reactWidget} from '../support/adapter-react'
import {mountInVanilla} from '../support/adapter-vanilla'
import {widgetAt} from './address-form'

const {adapter, isHydrated, isLate, kind, options, markup} = widgetAt(location.href)
const container = document.querySelector('#widget')
const part = (name) => document.querySelector(`[data-part=${name}]`)

function start() {
  const props = {kind, options, markup, onView() {}}
  if (!isHydrated)
    ({react: mountInReact, preact: mountInPreact, vanilla: mountInVanilla})[adapter](container, kind, options, markup)
  else if (adapter === 'react') hydrateRoot(container, reactWidget(props))
  else hydrate(preactWidget(props), container)
  setTimeout(() => document.body.setAttribute('data-started', ''), 100)
}

if (isLate) addEventListener('load', () => setTimeout(start, 100))
else start()

// A page with this listener is kept out of the back-forward cache.
addEventListener('unload', () => {})

window.look = () => ({
  open: !part('menu').hidden,
  text: part('input')?.value ?? part('toggle-button').textContent,
  value: new FormData(document.forms[0]).get('country'),
  focus: document.activeElement.dataset.part ?? document.activeElement.id,
  windowHasFocus: document.hasFocus(),
})
