import {adapters} from '../support/adapters'
import {widgetAt} from './address-form'
import {hydrate} from './hydrate'

const {adapter, isHydrated, isLate, kind, options, markup} = widgetAt(location.href)
const container = document.querySelector('#widget')
const part = (name) => document.querySelector(`[data-part=${name}]`)

function start() {
  if (isHydrated) hydrate(adapter, container, {kind, options, markup})
  else adapters[adapter](container, kind, options, markup)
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
