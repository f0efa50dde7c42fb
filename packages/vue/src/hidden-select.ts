import {type AnyPickerWidget, liveHiddenSelect} from '@detent/dom'
import {type DefineSetupFnComponent, defineComponent, getCurrentInstance, h, inject, ssrContextKey} from 'vue'
import {signals} from './signals'

interface HiddenSelectProps {
  store: AnyPickerWidget
}

/** The native field that carries the selection into a form. It goes with the option `form: formField({name})`. */
export const HiddenSelect: DefineSetupFnComponent<HiddenSelectProps> = /* @__PURE__ */ defineComponent(
  (props: HiddenSelectProps) => {
    // A node that hydrates has its element before its component is set up. A server gives its components a context.
    const isNew = !getCurrentInstance()?.vnode.el && !inject(ssrContextKey, null)
    const field = liveHiddenSelect(signals, () => props.store, isNew)
    return () => {
      const view = field()
      const options = view?.options.map(({value, label, selected, disabled}) =>
        h('option', {key: value, value, selected, disabled}, label),
      )
      return view && h('select', view.props, options)
    }
  },
  {name: 'HiddenSelect', props: ['store']},
)
