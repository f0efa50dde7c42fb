import {multipleSelectionTypes as types} from '../change-types'
import {chartList} from '../chart-values'
import {acceptProposal, hookProps, itemAsKey} from '../hooks/hook-props'
import {useChecks} from '../hooks/use-checks'
import {useStatus} from '../hooks/use-status'
import {useWidget, type Widget} from '../hooks/use-widget'
import {type Host, useChange, useConstant} from '../host'
import {type RequiredPart, reportUnusedPart, requiredPart} from '../mistakes'
import {type Getter, inOrder, isComposingKey, keyOf, locate, type PartEvent, refProp} from '../part-props'
import type {
  UseMultipleSelectionActions,
  UseMultipleSelectionInterface,
  UseMultipleSelectionProps,
} from '../types/multiple-selection'
import {type Event, removals, type SelectionProps, type SelectionState, selectionPreset} from './presets'
import {type TagNodes, tagRef, useFocusRescue} from './tag-nodes'

type Selection = Widget<SelectionState, SelectionProps, Event>

const stateKeys = ['activeIndex', 'selectedItems'] as const

const defaults = {
  itemToKey: itemAsKey,
  stateReducer: acceptProposal,
  keyNavigationPrevious: 'ArrowLeft',
  keyNavigationNext: 'ArrowRight',
}

const actionsOf = ({dispatch}: Selection): UseMultipleSelectionActions<unknown> => ({
  addSelectedItem: (item) =>
    dispatch({type: types.FunctionAddSelectedItem, selectedItem: item}, {type: 'call.addItem', item}),
  removeSelectedItem: (item) =>
    dispatch({type: types.FunctionRemoveSelectedItem, selectedItem: item}, {type: 'call.removeItem', item}),
  setSelectedItems: (items) =>
    dispatch({type: types.FunctionSetSelectedItems, selectedItems: items}, {type: 'call.setItems', items}),
  setActiveIndex: (index) =>
    dispatch({type: types.FunctionSetActiveIndex, activeIndex: index}, {type: 'call.setActiveIndex', index}),
  reset: () => dispatch({type: types.FunctionReset}, {type: 'call.reset'}),
})

function itemKeyDown({dispatch, props}: Selection, event: PartEvent): void {
  const key = keyOf(event)
  if (key === 'Delete' || key === 'Backspace')
    dispatch({type: types[`SelectedItemKeyDown${key}`]}, {type: removals[key]})
  else if (key === props.keyNavigationNext)
    dispatch({type: types.SelectedItemKeyDownNavigationNext}, {type: 'tag.next'})
  else if (key === props.keyNavigationPrevious) {
    dispatch({type: types.SelectedItemKeyDownNavigationPrevious}, {type: 'tag.previous'})
  }
}

function belongsToTheText(event: PartEvent): boolean {
  const {target, shiftKey, ctrlKey, altKey, metaKey} = event
  const isInText =
    target?.tagName === 'INPUT' && !!target.value && (target.selectionStart !== 0 || target.selectionEnd !== 0)
  return !!(shiftKey || ctrlKey || altKey || metaKey) || isInText || isComposingKey(event)
}

function dropdownKeyDown({dispatch, props}: Selection, event: PartEvent): void {
  const key = keyOf(event)
  if (belongsToTheText(event)) return
  if (key === 'Backspace') dispatch({type: types.DropdownKeyDownBackspace}, {type: 'tag.deleteLast'})
  else if (key === props.keyNavigationPrevious)
    dispatch({type: types.DropdownKeyDownNavigationPrevious}, {type: 'tag.enter'})
}

const dropdownGetter =
  (widget: Selection, dropdown: RequiredPart): Getter =>
  ({preventKeyAction, refKey, ref, onKeyDown, onClick, ...rest} = {}, options) => ({
    ...refProp(refKey, ref, dropdown.claim(refKey, options)),
    ...(!preventKeyAction && {
      onKeyDown: inOrder(onKeyDown, (event) => dropdownKeyDown(widget, event)),
      onClick: inOrder(onClick, () => widget.dispatch({type: types.DropdownClick}, {type: 'tag.leave'})),
    }),
    ...rest,
  })

const selectedItemGetter =
  (widget: Selection, nodes: TagNodes, {selectedItems, activeIndex}: SelectionState): Getter =>
  ({selectedItem, index: givenIndex, refKey, ref, onKeyDown, onClick, ...rest} = {}) => {
    const [, index] = locate('getSelectedItemProps', selectedItems, selectedItem, givenIndex)
    return {
      ...refProp(refKey, ref, tagRef(nodes, index)),
      tabIndex: index === activeIndex ? 0 : -1,
      onClick: inOrder(onClick, () =>
        widget.dispatch({type: types.SelectedItemClick, index}, {type: 'tag.click', index}),
      ),
      onKeyDown: inOrder(onKeyDown, (event) => itemKeyDown(widget, event)),
      ...rest,
    }
  }

function useSelectionOn(host: Host, given: UseMultipleSelectionProps<unknown> = {}): object {
  // The reducer is handed the whole state, which is more than its type promises.
  const props = hookProps(host, defaults, given) as SelectionProps
  const {widget, state} = useWidget(host, selectionPreset, props)
  const {activeIndex, selectedItems} = state
  const nodes = useConstant<TagNodes>(host, () => new Map())
  const dropdown = useConstant(host, () => requiredPart('getDropdownProps'))
  const focus = (index: number): void => (index === -1 ? dropdown.node : nodes.get(index))?.focus?.()

  useStatus(host, state, stateKeys, props)
  useChange(host, [activeIndex], () => focus(activeIndex))
  useFocusRescue(host, nodes, () => focus(Math.min(activeIndex, chartList(selectedItems).length - 1)))
  useChecks(host, 'useMultipleSelection', stateKeys, props, () => {
    if (process.env.NODE_ENV !== 'production') reportUnusedPart(dropdown)
  })

  return {
    activeIndex,
    selectedItems,
    ...useConstant(host, () => ({...actionsOf(widget), getDropdownProps: dropdownGetter(widget, dropdown)})),
    getSelectedItemProps: host.useMemo(() => selectedItemGetter(widget, nodes, state), [activeIndex, selectedItems]),
  }
}

export function createUseMultipleSelection(host: Host): UseMultipleSelectionInterface {
  const useMultipleSelection = (props?: UseMultipleSelectionProps<unknown>) => useSelectionOn(host, props)
  // The hook works on any item and any props; the public type ties them together.
  return Object.assign(useMultipleSelection, {stateChangeTypes: types}) as UseMultipleSelectionInterface
}
