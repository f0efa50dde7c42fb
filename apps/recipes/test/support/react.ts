import * as detent from '@detent/react'
import {createElement} from 'react'
import {createRoot} from 'react-dom/client'
import {pickerFor} from './picker'

export const Picker = pickerFor(createElement, detent)

export function renderReact(element, container) {
  // An error that a boundary catches is part of its test.
  const root = createRoot(container, {onCaughtError() {}})
  root.render(element)
  return () => root.unmount()
}
