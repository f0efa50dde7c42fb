import {rootOf} from '../../page/elements'
import {listen, type Stop} from '../../page/listening'
import type {PickerWidget} from '../../picker/picker-widget'
import type {TextField} from './text-box'

/** The field is its form's own, so a reset brings back the text that it started with. A controlled text stays. */
export function watchReset(widget: PickerWidget<unknown>, field: TextField, firstText: string): Stop {
  // At the root, the form's own listeners have had their chance to call it off.
  return listen(rootOf(field), 'reset', ({target, defaultPrevented}) => {
    if (target !== field.form || defaultPrevented) return
    const {inputValue, defaultInputValue = firstText} = widget.getOptions()
    const text = inputValue ?? defaultInputValue
    // The browser is about to write this, whatever a framework has left there.
    if (field.defaultValue !== text) field.defaultValue = text
    // React has to see the value being set, or it takes the old text, when that is typed again, for no change.
    field.value = text
    if (inputValue === undefined) widget.actions.setInputValue(text)
  })
}
