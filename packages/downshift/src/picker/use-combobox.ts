import {comboboxTypes as types} from '../change-types'
import type {Host} from '../host'
import {
  type Getter,
  inOrder,
  isComposingKey,
  keyOf,
  labelledBy,
  type PartEvent,
  pressProp,
  preventDefault,
  refProp,
  textProps,
} from '../part-props'
import type {UseComboboxInterface, UseComboboxProps} from '../types/combobox'
import {useControlledSelection, useShownText} from './controlled-text'
import {isListKey, keyChange} from './keys'
import {useItemGetter, useMenuGetter} from './list-getters'
import {comboboxPreset} from './presets'
import {isItem, type PickerWidget} from './props'
import {type Picker, type PickerKind, type RenderedPicker, usePicker} from './use-picker'

const combobox: PickerKind = {
  hook: 'useCombobox',
  preset: comboboxPreset,
  types,
  control: 'input',
  outsideRelease: [
    {type: types.InputBlur, source: 'outside'},
    {type: 'blur', cause: 'outside'},
  ],
}

function keyDown({dispatch, state, props}: PickerWidget, event: PartEvent): void {
  const key = keyOf(event)
  if (!isListKey(key) || isComposingKey(event)) return
  const hasSomethingToClear = isItem(props, state.selectedItem) || !!state.inputValue || state.highlightedIndex >= 0
  if (!state.isOpen && !key.startsWith('Arrow') && !(key === 'Escape' && hasSomethingToClear)) return
  preventDefault(event)
  dispatch(...keyChange(types[`InputKeyDown${key}`], key, event, state))
}

function blur({widget, page}: Picker, event: PartEvent): void {
  if (!widget.props.environment?.document || !widget.state.isOpen || page.isMouseDown) return
  // When the person turns to another window, the input stays its document's active element.
  const selectItem = event.relatedTarget !== null || page.isBodyActive()
  widget.dispatch(
    {type: types.InputBlur, selectItem},
    selectItem ? {type: 'blur', cause: 'tab', picks: true} : {type: 'blur'},
  )
}

function useInputGetter(rendered: RenderedPicker): Getter {
  const {picker, ids, state, activeDescendant} = rendered
  const {host, widget, parts} = picker
  const value = useShownText(rendered)
  const type = (inputValue: string): void =>
    widget.dispatch({type: types.InputChange, inputValue}, {type: 'input.change', inputValue})
  return host.useMemo<Getter>(
    () =>
      ({onKeyDown, onChange, onInput, onChangeText, onBlur, onClick, refKey, ref, ...rest} = {}, options) => ({
        ...refProp(refKey, ref, parts.input.claim(refKey, options)),
        id: ids.inputId,
        role: 'combobox',
        value,
        autoComplete: 'off',
        'aria-autocomplete': 'list',
        'aria-controls': ids.menuId,
        'aria-expanded': state.isOpen,
        'aria-activedescendant': activeDescendant,
        'aria-label': undefined,
        ...labelledBy(ids.labelId, rest),
        ...(!rest.disabled && {
          ...textProps(host.platform, {onChange, onInput, onChangeText}, type),
          onKeyDown: inOrder(onKeyDown, (event) => keyDown(widget, event)),
          onBlur: inOrder(onBlur, (event) => blur(picker, event)),
          onClick: inOrder(onClick, () => widget.dispatch({type: types.InputClick}, {type: 'input.click'})),
        }),
        ...rest,
      }),
    [ids, value, state.isOpen, activeDescendant],
  )
}

function useToggleButtonGetter({picker: {host, widget, parts}, ids, state: {isOpen}}: RenderedPicker): Getter {
  const toggle = (): void => widget.dispatch({type: types.ToggleButtonClick}, {type: 'toggle.click'})
  return host.useMemo<Getter>(
    () =>
      ({onClick, onPress, refKey, ref, ...rest} = {}) => ({
        ...refProp(refKey, ref, parts.toggle.claim(refKey)),
        id: ids.toggleButtonId,
        tabIndex: -1,
        'aria-controls': ids.menuId,
        'aria-expanded': isOpen,
        ...(!rest.disabled && pressProp(host.platform, {onClick, onPress}, toggle)),
        ...rest,
      }),
    [ids, isOpen],
  )
}

function useComboboxOn(host: Host, given?: UseComboboxProps<unknown>): object {
  const rendered = usePicker(host, combobox, given)
  const {picker, state, ids, props} = rendered
  const {highlightedIndex, isOpen, selectedItem, inputValue} = state

  useControlledSelection(rendered)
  host.useEffect(() => {
    const {node} = picker.parts.input
    if (isOpen && props.environment?.document && picker.page.activeElement() !== node) node?.focus?.()
  }, [isOpen, props.environment])

  return {
    highlightedIndex,
    isOpen,
    selectedItem,
    inputValue,
    ...picker.actions,
    getLabelProps: host.useMemo<Getter>(() => (rest) => ({id: ids.labelId, htmlFor: ids.inputId, ...rest}), [ids]),
    getInputProps: useInputGetter(rendered),
    getToggleButtonProps: useToggleButtonGetter(rendered),
    getMenuProps: useMenuGetter(rendered),
    getItemProps: useItemGetter(rendered, highlightedIndex, (_, index) => index === highlightedIndex),
  }
}

export function createUseCombobox(host: Host): UseComboboxInterface {
  const useCombobox = (props?: UseComboboxProps<unknown>) => useComboboxOn(host, props)
  // The hook works on any item and any props; the public type ties them together.
  return Object.assign(useCombobox, {stateChangeTypes: types}) as UseComboboxInterface
}
