import {hiddenSelectView, type PickerWidget, syncHiddenSelect} from '@detent/dom'
import {createElement, type ReactElement, useInsertionEffect, useState} from 'react'
import {useWatched} from './use-watched'
import {useCommitEffect} from './use-widget'

/** The native field that carries the selection into a form. It goes with the option `form: formField({name})`. */
export function HiddenSelect<Item>({store}: {store: PickerWidget<Item>}): ReactElement | null {
  const view = useWatched(store, () => hiddenSelectView(store))
  useCommitEffect(() => syncHiddenSelect(store, view))
  // In an Activity that has never been shown, the store has no element to put a new value in.
  const [, redraw] = useState(view)
  useInsertionEffect(
    () => store.subscribe(() => store.parts.get('hiddenSelect') || redraw(hiddenSelectView(store))),
    [store],
  )
  if (!view) return null
  const options = view.options.map(({value, label, disabled}) =>
    createElement('option', {key: value, value, disabled}, label),
  )
  return createElement('select', {...view.props, value: view.value}, options)
}
