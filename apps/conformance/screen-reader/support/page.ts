import * as features from '@detent/dom'
import {enhanceSelect} from '@detent/vanilla'
import {mountInPreact} from '../../support/adapter-preact'
import {mountInReact} from '../../support/adapter-react'
import {mountInVanilla} from '../../support/adapter-vanilla'
import {places} from '../../support/places'

const adapters = {react: mountInReact, preact: mountInPreact, vanilla: mountInVanilla}
const fruit = ['Apple', 'Apricot', 'Banana', 'Cherry']

document.querySelector('form').addEventListener('submit', (event) => event.preventDefault())

/** What a scenario has to build its page with. */
window.toolsFor = (adapter) => ({
  ...features,
  enhanceSelect,
  fruit,
  places,
  byLetter: (item) => `Letter ${item[0]}`,
  mount(kind, options, markup = {}) {
    const container = document.querySelector('#widget')
    const items = kind === 'tagGroup' || options?.source ? {} : {items: fruit}
    adapters[adapter](container, kind, {...items, ...options}, markup)
    // The layout of the manual's stylesheet decides what Orca takes for one line.
    container.firstElementChild.className = 'picker'
  },
})
