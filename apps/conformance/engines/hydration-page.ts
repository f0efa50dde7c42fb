import {hydrate} from './hydrate'
import {cases} from './hydration-cases'

window.start = (adapter, name) => {
  const {kind, options, markup} = cases[name]
  hydrate(adapter, document.querySelector('#widget'), {kind, options, markup})
}
