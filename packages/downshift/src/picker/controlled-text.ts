import {comboboxTypes as types} from '../change-types'
import {useChange, useConstant} from '../host'
import {textOf} from './props'
import type {RenderedPicker} from './use-picker'

/**
 * Keeps the text in step with a controlled `selectedItem`. A parent may take its time over a pick, so the picked text
 * stays until the next event, which takes the pick for refused.
 */
export function useControlledSelection({picker: {host}, widget, props, own, rounds}: RenderedPicker): void {
  const {selectedItem, itemToKey} = props
  /** The item that the text is taken to name. */
  const named = useConstant<{item: unknown}>(host, () => ({item: selectedItem ?? null}))
  useChange(host, [selectedItem, own.selectedItem], ([previous]) => {
    if (selectedItem === undefined) return
    const {item} = named
    named.item = own.selectedItem === item ? selectedItem : own.selectedItem
    if (selectedItem === item || itemToKey(selectedItem) === itemToKey(item)) return
    const inputValue = textOf(props, selectedItem)
    // A parent that makes its item anew on each render would otherwise answer this change with another, for ever.
    const isEcho =
      selectedItem !== previous &&
      rounds.some(
        ({type, after}) => type === types.ControlledPropUpdatedSelectedItem && after.inputValue === inputValue,
      )
    if (!isEcho)
      widget.dispatch(
        {type: types.ControlledPropUpdatedSelectedItem, inputValue},
        {type: 'call.setInputValue', inputValue},
      )
  })
}

/**
 * The text for the input. A controlled `inputValue` is one render behind what was typed, and writing it into the
 * input would move the caret and end a composition. So the typed text stays for one more render, which is
 * the parent's own if it answers at once.
 */
export function useShownText({picker: {host}, widget, state, rounds}: RenderedPicker): string {
  const typed = rounds.findLast(({type}) => type === types.InputChange)
  const awaitsParent =
    !!typed && state.inputValue === typed.before.inputValue && state.inputValue !== typed.after.inputValue
  host.useEffect(() => void (awaitsParent && widget.render()))
  return awaitsParent ? typed.after.inputValue : state.inputValue
}
