import * as features from '@detent/dom'
import {enhanceSelect} from '@detent/vanilla'
import {adapters} from '../../support/adapters'
import {places} from '../../support/places'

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
