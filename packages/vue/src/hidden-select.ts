import {type AnyPickerWidget, liveHiddenSelect} from '@detent/dom'
import {type DefineSetupFnComponent, defineComponent, h} from 'vue'
import {signals} from './signals'

interface HiddenSelectProps {
  store: AnyPickerWidget
}

/** The native field that carries the selection into a form. It goes with the option `form: formField({name})`. */
export const HiddenSelect: DefineSetupFnComponent<HiddenSelectProps> = /* @__PURE__ */ defineComponent(
  (props: HiddenSelectProps) => {
    const field = liveHiddenSelect(signals, () => props.store)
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
