import {comboboxTypes as types} from '../change-types'
import {useConstant} from '../host'
import type {RenderedPicker} from './use-picker'

// Callbacks run after the commit, so the render that first shows an event has not heard the parent's answer yet.
// Both hooks here ask for one more render, which is the parent's own if it answers at once.

/** Keeps the text in step with a controlled `selectedItem`: when the parent changes it, or refuses a pick. */
export function useControlledSelection({picker: {host}, widget, props, state, rounds}: RenderedPicker): void {
  const known = useConstant(host, () => ({item: state.selectedItem}))
  const {selectedItem, itemToKey, itemToString} = props
  host.useEffect(() => {
    if (selectedItem === undefined) return
    const pick = rounds.findLast(({before, after}) => after.selectedItem !== before.selectedItem)
    if (pick) {
      known.item = pick.after.selectedItem
      if (known.item !== selectedItem) widget.render()
      return
    }
    const previous = known.item
    known.item = selectedItem
    if (selectedItem === previous || itemToKey(selectedItem) === itemToKey(previous)) return
    const inputValue = itemToString(selectedItem)
    // A parent that makes its item anew on each render would otherwise answer this change with another, for ever.
    const isEcho =
      rounds.some(({type}) => type === types.ControlledPropUpdatedSelectedItem) && inputValue === itemToString(previous)
    if (!isEcho)
      widget.dispatch(
        {type: types.ControlledPropUpdatedSelectedItem, inputValue},
        {type: 'call.setInputValue', inputValue},
      )
  })
}

/**
 * The text for the input. A controlled `inputValue` is one render behind what was typed, and writing it into the
 * input would move the caret and end a composition. So the typed text stays until the parent has been told.
 */
export function useShownText({picker: {host}, widget, state, rounds}: RenderedPicker): string {
  const typed = rounds.findLast(({type}) => type === types.InputChange)
  const awaitsParent =
    !!typed && state.inputValue === typed.before.inputValue && state.inputValue !== typed.after.inputValue
  host.useEffect(() => void (awaitsParent && widget.render()))
  return awaitsParent ? typed.after.inputValue : state.inputValue
}
