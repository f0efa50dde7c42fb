import * as detent from '@detent/react'
import {createElement as h, memo} from 'react'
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
  const render = (options) => root.render(reactWidget({kind, options, markup, onView}))
  flushSync(() => render(firstOptions))
  if (errors.length) throw errors[0]
  errors.push = console.error
  return {api: () => view, state: () => view.store.getState(), render, unmount: () => root.unmount()}
}
