import * as features from '@detent/dom'
import {adapters} from '../support/adapters'

const all = (selector) => [...document.querySelectorAll(selector)]
const part = (name) => all(`[data-part=${name}]`)[0]
const form = document.querySelector('form')
const errors = []
let mounted
let submits = 0
let leaves = 0
let ran = []

addEventListener('error', ({message}) => errors.push(message))
form.addEventListener('submit', (event) => {
  event.preventDefault()
  submits++
})

/** What the tests call in the page. Everything that goes in or out is JSON. */
window.harness = {
  async mount(adapter, kind, {required, filter, rowCount, windowed, position, tags, commands, ...options}, markup) {
    // In a script that its WebDriver has called, WebKit runs microtasks whenever HTML is parsed, so in the middle of a
    // framework's render. In a task of the page's own it does not.
    await new Promise((resolve) => setTimeout(resolve))
    mounted?.unmount()
    submits = leaves = 0
    ran = []
    history.replaceState(null, '', '/')
    errors.length = 0
    const container = document.createElement('div')
    document.querySelector('#widget').replaceChildren(container)
    const given = {
      id: 'fruit',
      items: rowCount
        ? Array.from({length: rowCount}, (_, index) => `Row ${index}`)
        : ['Apple', 'Apricot', 'Banana', 'Cherry'],
      virtual: windowed && features.windowed(windowed),
      position: {floating: features.floating(), anchored: features.anchored()}[position],
      filter: filter && features.matchText(),
      form: features.formField({name: 'fruit', required}),
      create: tags && features.creatable((text) => text, tags),
      features: [commands && features.commands((item) => ran.push(item))],
      onLeave: () => leaves++,
      ...options,
    }
    mounted = adapters[adapter](container, kind, given, markup)
    await new Promise((resolve) => setTimeout(resolve))
    document.querySelector('#before').focus()
  },

  centreOf(selector) {
    const {x, y, width, height} = document.querySelector(selector).getBoundingClientRect()
    return {x: Math.round(x + width / 2), y: Math.round(y + height / 2)}
  },

  look() {
    const focused = document.activeElement
    const active = document.getElementById(focused.getAttribute('aria-activedescendant'))
    const [row, menu] = [active, part('menu')].map((element) => element?.getBoundingClientRect())
    return {
      open: !part('menu').hidden,
      rows: all('[data-part=item]:not([hidden])').map((each) => each.textContent),
      highlighted: active?.textContent ?? null,
      highlightInView: !!row && row.top >= menu.top - 1 && row.bottom <= menu.bottom + 1,
      floatsUnderControl:
        part('menu').matches(':popover-open') && Math.abs(menu.top - focused.getBoundingClientRect().bottom) <= 1,
      focus: focused.dataset.part ?? (focused.id || focused.localName),
      text: part('input')?.value,
      caret: part('input') && [part('input').selectionStart, part('input').selectionEnd],
      value: new FormData(form).getAll('fruit').filter(Boolean),
      submits,
      leaves,
      ran,
      hash: location.hash,
      errors,
    }
  },
}
