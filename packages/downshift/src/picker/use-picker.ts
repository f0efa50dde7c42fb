import {hookProps} from '../hooks/hook-props'
import {useChecks} from '../hooks/use-checks'
import {useStatus} from '../hooks/use-status'
import {type Action, type RenderedWidget, useWidget} from '../hooks/use-widget'
import {type Host, useConstant} from '../host'
import {type PickerIds, pickerIds, useBaseId} from '../ids'
import {type RequiredPart, reportUnusedPart, requiredPart} from '../mistakes'
import {createSurroundings, type Surroundings} from '../page/surroundings'
import type {PickerActions, PickerProps} from '../types/picker'
import {isWithin} from './highlight'
import type {PickerPreset} from './presets'
import {type Event, type PickerWidget, type Props, pickerDefaults, type State, stateKeys} from './props'

type SharedType =
  | `Function${'OpenMenu' | 'CloseMenu' | 'ToggleMenu' | 'SetHighlightedIndex' | 'SelectItem' | 'SetInputValue' | 'Reset'}`
  | `Item${'Click' | 'MouseMove'}`
  | 'MenuMouseLeave'
  | 'ToggleButtonClick'

/** What tells the select from the combobox, in the parts that they share. */
export interface PickerKind {
  hook: 'useSelect' | 'useCombobox'
  preset: PickerPreset
  types: Record<SharedType, string>
  /** The part that holds the focus. */
  control: 'toggle' | 'input'
  outsideRelease: [Action, Event]
}

/** One mounted picker. It lives as long as its component does. */
export interface Picker {
  host: Host
  kind: PickerKind
  widget: PickerWidget
  page: Surroundings
  parts: Record<'menu' | 'toggle' | 'input', RequiredPart>
  itemNodes: Map<number, HTMLElement>
  /** The pointer is on the row that it highlights, so scrolling would only move the list under it. */
  skipsNextScroll: boolean
  actions: PickerActions<unknown>
}

export interface RenderedPicker extends RenderedWidget<State, Props, Event> {
  picker: Picker
  props: Props
  ids: PickerIds
  /** The id of the highlighted item, or `''`. */
  activeDescendant: string
}

const actionsOf = ({dispatch}: PickerWidget, {types}: PickerKind): PickerActions<unknown> => ({
  openMenu: () => dispatch({type: types.FunctionOpenMenu}, {type: 'call.openMenu'}),
  closeMenu: () => dispatch({type: types.FunctionCloseMenu}, {type: 'call.closeMenu'}),
  toggleMenu: () => dispatch({type: types.FunctionToggleMenu}, {type: 'call.toggleMenu'}),
  reset: () => dispatch({type: types.FunctionReset}, {type: 'call.reset'}),
  selectItem: (item) => dispatch({type: types.FunctionSelectItem, selectedItem: item}, {type: 'call.selectItem', item}),
  setHighlightedIndex: (index) =>
    dispatch(
      {type: types.FunctionSetHighlightedIndex, highlightedIndex: index},
      {type: 'call.setHighlightedIndex', index},
    ),
  setInputValue: (inputValue) =>
    dispatch({type: types.FunctionSetInputValue, inputValue}, {type: 'call.setInputValue', inputValue}),
})

function createPicker(host: Host, kind: PickerKind, widget: PickerWidget): Picker {
  const parts = {
    menu: requiredPart('getMenuProps'),
    toggle: requiredPart('getToggleButtonProps'),
    input: requiredPart('getInputProps'),
  }
  const page = createSurroundings({
    environment: () => (host.platform === 'native' ? undefined : widget.props.environment),
    parts: () => Object.values(parts).map(({node}) => node),
    onOutsideRelease() {
      if (widget.state.isOpen) widget.dispatch(...kind.outsideRelease)
    },
  })
  return {
    host,
    kind,
    widget,
    page,
    parts,
    itemNodes: new Map(),
    skipsNextScroll: false,
    actions: actionsOf(widget, kind),
  }
}

/** Long enough for a menu in a portal or behind a transition to arrive. */
const menuGraceMilliseconds = 500

function usePartChecks({host, kind, parts}: Picker, props: Props, hasItems: boolean, showsItems: boolean): void {
  const control = parts[kind.control]
  const menuCheck = useConstant(host, () => ({isDue: false}))
  useChecks(host, kind.hook, stateKeys, props, () => {
    if (process.env.NODE_ENV !== 'production') {
      if (!hasItems) console.error('downshift: the "items" prop is required. Pass [] while there are none.')
      // A menu may mount only while it is open. Without a control on the page it never will be.
      menuCheck.isDue = !!control.node
      const required = kind.control === 'input' ? [control, parts.menu] : [parts.menu, control]
      for (const part of menuCheck.isDue ? [control] : required) reportUnusedPart(part)
    }
  })
  host.useEffect(() => {
    if (process.env.NODE_ENV !== 'production' && menuCheck.isDue && showsItems && !parts.menu.node) {
      const timer = setTimeout(() => {
        menuCheck.isDue = false
        reportUnusedPart(parts.menu)
      }, menuGraceMilliseconds)
      return () => clearTimeout(timer)
    }
  }, [showsItems])
}

function useScrolling(picker: Picker, {scrollIntoView}: Props, {isOpen, highlightedIndex}: State): void {
  const {host, itemNodes, parts} = picker
  host.useLayoutEffect(() => {
    if (!isOpen || highlightedIndex < 0 || itemNodes.size === 0) return
    const node = itemNodes.get(highlightedIndex)
    if (picker.skipsNextScroll) picker.skipsNextScroll = false
    else if (node && parts.menu.node) scrollIntoView(node, parts.menu.node)
  }, [highlightedIndex])
  host.useLayoutEffect(() => {
    for (const [index, node] of itemNodes) if (node.isConnected === false && !isOpen) itemNodes.delete(index)
  }, [isOpen])
}

const noItems: unknown[] = []

export function usePicker(host: Host, kind: PickerKind, given: Partial<PickerProps<unknown>> = {}): RenderedPicker {
  // The two hooks' props differ in their callbacks' types, of which nothing here depends.
  const props = hookProps(host, pickerDefaults, {...given, items: given.items ?? noItems}) as Props
  const rendered = useWidget(host, kind.preset, props)
  const {state, widget} = rendered
  const picker = useConstant(host, () => createPicker(host, kind, widget))
  const base = useBaseId(host, props.id)
  const {labelId, menuId, toggleButtonId, inputId, getItemId, items} = props
  const ids = host.useMemo(() => pickerIds(base, props), [base, labelId, menuId, toggleButtonId, inputId, getItemId])

  useStatus(host, state, stateKeys, props)
  useScrolling(picker, props, state)
  usePartChecks(picker, props, !!given.items, state.isOpen && items.length > 0)
  host.useEffect(() => void picker.page.listen())
  host.useEffect(() => picker.page.stop, [])

  const hasActiveItem = state.isOpen && isWithin(items.length, state.highlightedIndex)
  return {...rendered, picker, props, ids, activeDescendant: hasActiveItem ? ids.getItemId(state.highlightedIndex) : ''}
}
