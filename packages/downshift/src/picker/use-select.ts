import {selectTypes as types} from '../change-types'
import {type Host, useConstant} from '../host'
import {
  type Getter,
  inOrder,
  keyOf,
  labelledBy,
  type PartEvent,
  pressProp,
  preventDefault,
  refProp,
} from '../part-props'
import type {UseSelectInterface, UseSelectProps} from '../types/select'
import {isListKey, keyChange} from './keys'
import {useItemGetter, useMenuGetter} from './list-getters'
import {selectPreset} from './presets'
import {isItem, type PickerWidget} from './props'
import {type Picker, type PickerKind, type RenderedPicker, usePicker} from './use-picker'

const typeaheadMilliseconds = 500

const select: PickerKind = {
  hook: 'useSelect',
  preset: selectPreset,
  types,
  control: 'toggle',
  outsideRelease: [
    {type: types.ToggleButtonBlur, source: 'outside'},
    {type: 'blur', cause: 'outside', picks: true},
  ],
}

const toggle = ({dispatch}: PickerWidget): void => dispatch({type: types.ToggleButtonClick}, {type: 'toggle.click'})

/** Windows reports AltGr, which types letters, as Ctrl with Alt. */
const isShortcut = ({ctrlKey, altKey, metaKey}: PartEvent): boolean => !!metaKey || (!!ctrlKey && !altKey)

function keyDown(widget: PickerWidget, event: PartEvent): void {
  const {dispatch, state} = widget
  const key = keyOf(event)
  const type = (): void => dispatch({type: types.ToggleButtonKeyDownCharacter, key}, {type: 'key.character', key})
  if (!isListKey(key) && key !== ' ') {
    if (/^\S$/u.test(key) && !isShortcut(event)) type()
    return
  }
  if (!state.isOpen && (key === 'Escape' || key === 'PageUp' || key === 'PageDown')) return
  if (key !== 'Escape') preventDefault(event)
  if (!state.isOpen && (key === 'Enter' || key === ' ')) toggle(widget)
  else if (key !== ' ') dispatch(...keyChange(types[`ToggleButtonKeyDown${key}`], key, event, state))
  else if (state.inputValue) type()
  else dispatch({type: types.ToggleButtonKeyDownSpaceButton}, {type: 'key.space'})
}

function blur({widget, page}: Picker): void {
  if (widget.state.isOpen && !page.isMouseDown)
    widget.dispatch({type: types.ToggleButtonBlur}, {type: 'blur', picks: true})
}

function useToggleButtonGetter({picker, ids, state: {isOpen}, activeDescendant}: RenderedPicker): Getter {
  const {host, widget, parts} = picker
  return host.useMemo<Getter>(
    () =>
      ({onBlur, onClick, onPress, onKeyDown, refKey, ref, ...rest} = {}, options) => ({
        ...refProp(refKey, ref, parts.toggle.claim(refKey, options)),
        id: ids.toggleButtonId,
        role: 'combobox',
        tabIndex: 0,
        'aria-haspopup': 'listbox',
        'aria-controls': ids.menuId,
        'aria-expanded': isOpen,
        'aria-activedescendant': activeDescendant,
        ...labelledBy(ids.labelId, rest),
        onBlur: inOrder(onBlur, () => blur(picker)),
        ...(!rest.disabled && {
          ...pressProp(host.platform, {onClick, onPress}, () => toggle(widget)),
          ...(host.platform !== 'native' && {onKeyDown: inOrder(onKeyDown, (event) => keyDown(widget, event))}),
        }),
        ...rest,
      }),
    [ids, isOpen, activeDescendant],
  )
}

function useTypeaheadTimer({host, actions}: Picker, inputValue: string): void {
  const timer = useConstant<{id?: ReturnType<typeof setTimeout>}>(host, () => ({}))
  host.useEffect(() => {
    if (!inputValue) return
    clearTimeout(timer.id)
    timer.id = setTimeout(() => actions.setInputValue(''), typeaheadMilliseconds)
  }, [inputValue])
  host.useEffect(() => () => clearTimeout(timer.id), [])
}

function useSelectOn(host: Host, given?: UseSelectProps<unknown>): object {
  const rendered = usePicker(host, select, given)
  const {picker, state, ids, props} = rendered
  const {highlightedIndex, isOpen, selectedItem, inputValue} = state
  const focusToggle = (): void => picker.parts.toggle.node?.focus?.()

  useTypeaheadTimer(picker, inputValue)
  host.useEffect(() => void (isOpen && focusToggle()), [])

  const getLabelProps = host.useMemo<Getter>(
    () =>
      ({onClick, ...rest} = {}) => ({
        id: ids.labelId,
        htmlFor: ids.toggleButtonId,
        onClick: inOrder(onClick, focusToggle),
        ...rest,
      }),
    [ids],
  )
  const hasSelection = isItem(props, selectedItem)
  const isSelected = (item: unknown): boolean =>
    item === selectedItem || (hasSelection && props.itemToKey(item) === props.itemToKey(selectedItem))
  return {
    highlightedIndex,
    isOpen,
    selectedItem,
    inputValue,
    ...picker.actions,
    getLabelProps,
    getToggleButtonProps: useToggleButtonGetter(rendered),
    getMenuProps: useMenuGetter(rendered),
    getItemProps: useItemGetter(rendered, selectedItem, isSelected),
  }
}

export function createUseSelect(host: Host): UseSelectInterface {
  const useSelect = (props?: UseSelectProps<unknown>) => useSelectOn(host, props)
  // The hook works on any item and any props; the public type ties them together.
  return Object.assign(useSelect, {stateChangeTypes: types}) as UseSelectInterface
}
