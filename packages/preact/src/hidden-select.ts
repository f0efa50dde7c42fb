import {hiddenSelectView, type PickerWidget, syncHiddenSelect} from '@detent/dom'
import {type ComponentChild, h} from 'preact'
import {useLayoutEffect} from 'preact/hooks'
import {useWatched} from './use-watched'

/** The native field that carries the selection into a form. It goes with the option `form: formField({name})`. */
export function HiddenSelect<Item>({store}: {store: PickerWidget<Item>}): ComponentChild {
  const view = useWatched(store, () => hiddenSelectView(store))
  useLayoutEffect(() => syncHiddenSelect(store, view))
  const options = view?.options.map(({value, label, selected, disabled}) =>
    h('option', {key: value, value, selected, disabled}, label),
  )
  return view && h('select', view.props, options)
}
