import {formField} from '@detent/dom'
import {adapters} from '../support/adapters'
import {widgetAt} from './address-form'
import {hydrate} from './hydrate'

const {adapter, isHydrated, isLate, isCrowded, kind, options, markup} = widgetAt(location.href)
const container = document.querySelector('#widget')
const part = (name) => container.querySelector(`[data-part=${name}]`)

/** So many other fields that the widget's own is one of those that may rest. */
function addCrowd() {
  const form = document.body.appendChild(document.createElement('form'))
  for (let at = 0; at < 25; at++) {
    const place = form.appendChild(document.createElement('div'))
    adapters[adapter](place, 'select', {id: `size-${at}`, items: ['S', 'M'], form: formField({name: `size-${at}`})}, {})
  }
}

function start() {
  if (isCrowded) addCrowd()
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
