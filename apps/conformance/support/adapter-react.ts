import * as detent from '@detent/react'
import {createElement as h, memo, Suspense, useState} from 'react'
import {createPortal, flushSync} from 'react-dom'
import {createRoot} from 'react-dom/client'
import {createComponents} from './components'

export const reactWidget = createComponents({h, memo, createPortal, detent})

export function mountInReact(container, kind, firstOptions, markup) {
  const errors = []
  const root = createRoot(container, {onUncaughtError: (error) => errors.push(error)})
  let view
  const onView = (latest) => {
    view = latest
  }
  let waitFor
  function Sibling() {
    const [promise, setPromise] = useState()
    waitFor = setPromise
    if (promise) throw promise
    return null
  }
  function suspend() {
    flushSync(() => waitFor(new Promise(() => {})))
    return () => flushSync(() => waitFor(undefined))
  }
  function render(options) {
    const widget = reactWidget({kind, options, markup, onView})
    root.render(markup.suspense ? h(Suspense, {fallback: 'Loading'}, widget, h(Sibling)) : widget)
  }
  flushSync(() => render(firstOptions))
  if (errors.length) throw errors[0]
  errors.push = console.error
  return {api: () => view, state: () => view.store.getState(), render, suspend, unmount: () => root.unmount()}
}
