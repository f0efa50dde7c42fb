import * as detent from '@detent/preact'
import {Component, h, render} from 'preact'
import {useState} from 'preact/hooks'
import {createComponents} from './components'

// Importing `preact/compat` would change Preact's events to React's for the whole page, and hide any difference.
function memo(component) {
  return class extends Component {
    shouldComponentUpdate(next) {
      return Object.keys(next).some((name) => next[name] !== this.props[name])
    }
    render(props) {
      return h(component, props)
    }
  }
}

/** A second root, as a portal is without `preact/compat`. */
class Portal extends Component {
  componentWillUnmount() {
    render(null, this.props.into)
  }
  render({children, into}) {
    render(children, into)
    return null
  }
}

export const preactWidget = createComponents({
  h,
  memo,
  createPortal: (children, into) => h(Portal, {into}, children),
  detent,
})

export function mountInPreact(container, kind, firstOptions, markup) {
  let view
  let setOptions
  const onView = (latest) => {
    view = latest
  }
  function Parent() {
    const [options, set] = useState(firstOptions)
    setOptions = set
    return preactWidget({kind, options, markup, onView})
  }
  render(h(Parent), container)
  return {
    api: () => view,
    state: () => view.store.getState(),
    render: setOptions,
    unmount: () => render(null, container),
  }
}
