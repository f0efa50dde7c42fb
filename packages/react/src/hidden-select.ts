import {type HiddenOption, hiddenSelectView, type PickerWidget, syncHiddenSelect} from '@detent/dom'
import {createElement, type ReactElement, useInsertionEffect, useMemo, useState, useSyncExternalStore} from 'react'
import {useWatched} from './use-watched'
import {useCommitEffect} from './use-widget'

const neverChanges = () => (): void => {}
const yes = (): boolean => true
const no = (): boolean => false

const drawOption = ({value, label, disabled}: HiddenOption<unknown>): ReactElement =>
  createElement('option', {key: value, value, disabled}, label)

/** The native field that carries the selection into a form. It goes with the option `form: formField({name})`. */
export function HiddenSelect<Item>({store}: {store: PickerWidget<Item>}): ReactElement | null {
  // React reads the last of these on a server, and while it hydrates.
  const isNew = useSyncExternalStore(neverChanges, yes, no)
  const view = useWatched(store, () => hiddenSelectView(store, isNew))
  useCommitEffect(() => syncHiddenSelect(store, view))
  // In an Activity that has never been shown, the store has no element to put a new value in.
  const [, redraw] = useState(view)
  useInsertionEffect(
    () => store.subscribe(() => store.parts.get('hiddenSelect') || redraw(hiddenSelectView(store))),
    [store],
  )
  const options = useMemo(() => view?.options.map(drawOption), [view])
  // Such a field is also put right after a form's reset only by React's drawing it again.
  return view ? createElement('select', {...view.props, value: view.value}, options) : null
}
